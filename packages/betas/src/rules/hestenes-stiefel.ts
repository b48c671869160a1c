import { defineBeta } from '../define-beta.ts';
import { GILBERT_NOCEDAL } from './citations.ts';

/** β = g·y / d·y, which makes the new direction orthogonal to y. */
export const hestenesStiefel = /* @__PURE__ */ defineBeta({
  id: 'hs',
  name: 'Hestenes–Stiefel',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{d_k^\\top y_k}',
  citation:
    'M. R. Hestenes and E. Stiefel, Methods of conjugate gradients for solving linear systems, Journal of Research of the National Bureau of Standards 49(6) (1952), 409–436.',
  beta: ({ g, d, y, dot }) => dot(g, y) / dot(d, y),
});

/** β = max(HS, 0). */
export const hestenesStiefelPlus = /* @__PURE__ */ defineBeta({
  id: 'hs+',
  name: 'Hestenes–Stiefel, non-negative',
  tex: '\\beta_k = \\max\\left(\\frac{g_{k+1}^\\top y_k}{d_k^\\top y_k}, 0\\right)',
  citation: GILBERT_NOCEDAL,
  beta: ({ g, d, y, dot }) => Math.max(dot(g, y) / dot(d, y), 0),
});
