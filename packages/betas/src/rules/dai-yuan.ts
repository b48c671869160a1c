import { defineBeta } from '../define-beta.ts';

/** β = ‖g‖² / d·y. */
export const daiYuan = /* @__PURE__ */ defineBeta({
  id: 'dy',
  name: 'Dai–Yuan',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{d_k^\\top y_k}',
  citation:
    'Y. H. Dai and Y. Yuan, A nonlinear conjugate gradient method with a strong global convergence property, SIAM Journal on Optimization 10(1) (1999), 177–182.',
  beta: ({ g, d, y, dot }) => dot(g, g) / dot(d, y),
});
