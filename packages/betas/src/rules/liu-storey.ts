import { defineBeta } from '../define-beta.ts';

/** β = g·y / −gPrev·d. */
export const liuStorey = /* @__PURE__ */ defineBeta({
  id: 'ls',
  name: 'Liu–Storey',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{-g_k^\\top d_k}',
  citation:
    'Y. Liu and C. Storey, Efficient generalized conjugate gradient algorithms, part 1: theory, Journal of Optimization Theory and Applications 69(1) (1991), 129–137.',
  beta: ({ g, gPrev, d, y, dot }) => dot(g, y) / -dot(gPrev, d),
});
