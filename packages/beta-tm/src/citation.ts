export const CITATION =
  'A. Talat, I. M. Sulaiman, M. Mamat and M. Rivaie, A modified Hestenes-Stiefel method for solving unconstrained optimization problems, Journal of Mathematical and Computational Science 10(5) (2020), 2126–2138, doi:10.28919/jmcs/4844.';
