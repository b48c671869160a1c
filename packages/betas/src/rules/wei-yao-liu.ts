import { defineBeta } from '../define-beta.ts';

/** β = (‖g‖² − g·gPrev ‖g‖/‖gPrev‖) / ‖gPrev‖². */
export const weiYaoLiu = /* @__PURE__ */ defineBeta({
  id: 'wyl',
  name: 'Wei–Yao–Liu',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2 - \\frac{\\|g_{k+1}\\|}{\\|g_k\\|}\\,g_{k+1}^\\top g_k}{\\|g_k\\|^2}',
  citation:
    'Z. Wei, S. Yao and L. Liu, The convergence properties of some new conjugate gradient methods, Applied Mathematics and Computation 183 (2006), 1341–1350.',
  beta: ({ g, gPrev, dot, norm }) =>
    (dot(g, g) - dot(g, gPrev) * (norm(g) / norm(gPrev))) / dot(gPrev, gPrev),
});
