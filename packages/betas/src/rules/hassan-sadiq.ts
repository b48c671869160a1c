import { defineBeta } from '../define-beta.ts';

/** β = ‖g‖² / ((fPrev − f)/α + d·y/2). */
export const hassanSadiq = /* @__PURE__ */ defineBeta({
  id: 'hassan-sadiq',
  name: 'Hassan–Sadiq',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{(f_k - f_{k+1})/\\alpha_k + d_k^\\top y_k/2}',
  citation:
    'B. A. Hassan and H. M. Sadiq, A new formula on the conjugate gradient method for removing impulse noise images, Bulletin of the South Ural State University, Series Mathematical Modelling, Programming & Computer Software 15(4) (2022), 123–130.',
  note: 'As printed in equation (9) of Hameed and Hassan, doi:10.19139/soic-2310-5070-3449.',
  beta: ({ g, d, y, alpha, f, fPrev, dot }) => dot(g, g) / ((fPrev - f) / alpha + dot(d, y) / 2),
});
