import { defineBeta } from '../define-beta.ts';

/** β = g·y / ‖d‖². */
export const rmil = /* @__PURE__ */ defineBeta({
  id: 'rmil',
  name: 'RMIL',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{\\|d_k\\|^2}',
  citation:
    'M. Rivaie, M. Mamat, L. W. June and I. Mohd, A new class of nonlinear conjugate gradient coefficients with global convergence properties, Applied Mathematics and Computation 218 (2012), 11323–11332.',
  beta: ({ g, d, y, dot }) => dot(g, y) / dot(d, d),
});
