// The sources that several files cite.

export const GILBERT_NOCEDAL =
  'J. C. Gilbert and J. Nocedal, Global convergence properties of conjugate gradient methods for optimization, SIAM Journal on Optimization 2(1) (1992), 21–42.';

export const HAMEED_HASSAN =
  'N. J. Hameed and B. A. Hassan, Modifying spectral conjugate gradient method for solving iteration problems, doi:10.19139/soic-2310-5070-3449.';
