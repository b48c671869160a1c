export const CITATION =
  'N. J. Hameed and B. A. Hassan, Modifying spectral conjugate gradient method for solving iteration problems, doi:10.19139/soic-2310-5070-3449.';
