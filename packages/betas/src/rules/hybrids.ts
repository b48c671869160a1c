import { defineBeta } from '../define-beta.ts';
import { GILBERT_NOCEDAL } from './citations.ts';

/** β = max(0, min(HS, DY)). */
export const hybridHsDy = /* @__PURE__ */ defineBeta({
  id: 'hs-dy',
  name: 'Hybrid of Hestenes–Stiefel and Dai–Yuan',
  tex: '\\beta_k = \\max\\left(0, \\min\\left(\\frac{g_{k+1}^\\top y_k}{d_k^\\top y_k}, \\frac{\\|g_{k+1}\\|^2}{d_k^\\top y_k}\\right)\\right)',
  citation:
    'Y. H. Dai and Y. Yuan, An efficient hybrid conjugate gradient method for unconstrained optimization, Annals of Operations Research 103 (2001), 33–47.',
  beta: ({ g, d, y, dot }) => Math.max(0, Math.min(dot(g, y) / dot(d, y), dot(g, g) / dot(d, y))),
});

/** PRP, clamped to [−FR, FR]. */
export const hybridPrpFr = /* @__PURE__ */ defineBeta({
  id: 'prp-fr',
  name: 'Hybrid of Polak–Ribière–Polyak and Fletcher–Reeves',
  tex: '\\beta_k = \\frac{\\max\\left(-\\|g_{k+1}\\|^2, \\min\\left(g_{k+1}^\\top y_k, \\|g_{k+1}\\|^2\\right)\\right)}{\\|g_k\\|^2}',
  citation: GILBERT_NOCEDAL,
  beta: ({ g, gPrev, y, dot }) =>
    Math.max(-dot(g, g), Math.min(dot(g, y), dot(g, g))) / dot(gPrev, gPrev),
});
