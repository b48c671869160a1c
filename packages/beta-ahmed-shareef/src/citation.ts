export const CITATION =
  'H. S. Ahmed and S. G. Shareef, A new conjugate gradient for efficient unconstrained optimization with robust descent guarantees, Wasit Journal of Computer and Mathematics Science (2025), doi:10.31185/wjcms.358.';
