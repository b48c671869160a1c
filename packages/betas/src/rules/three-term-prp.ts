import { defineBeta } from '../define-beta.ts';

/** PRP with γ = −g·d / ‖gPrev‖², so that the new slope is −‖g‖² after any step. */
export const threeTermPrp = /* @__PURE__ */ defineBeta({
  id: 'three-term-prp',
  name: 'Three-term Polak–Ribière–Polyak',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{\\|g_k\\|^2},\\quad \\gamma_k = -\\frac{g_{k+1}^\\top d_k}{\\|g_k\\|^2}',
  citation:
    'L. Zhang, W. Zhou and D. H. Li, A descent modified Polak–Ribière–Polyak conjugate gradient method and its global convergence, IMA Journal of Numerical Analysis 26 (2006), 629–640.',
  note: 'The formula was not checked against the original paper.',
  beta: ({ g, gPrev, y, dot }) => dot(g, y) / dot(gPrev, gPrev),
  gamma: ({ g, gPrev, d, dot }) => -dot(g, d) / dot(gPrev, gPrev),
});
