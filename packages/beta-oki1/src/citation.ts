export const CITATION =
  'O. M. T. Wais, K. K. Abbo and I. A. Saleh, Modified Hestenes-Stiefel conjugate gradient (MHS-CG) method for solving unconstrained optimization, Journal of Multidisciplinary Modeling and Optimization 4(2) (2021), 32–42.';
