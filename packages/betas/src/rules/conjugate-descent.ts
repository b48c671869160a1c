import { defineBeta } from '../define-beta.ts';

/** β = ‖g‖² / −gPrev·d. */
export const conjugateDescent = /* @__PURE__ */ defineBeta({
  id: 'cd',
  name: 'Conjugate descent',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{-g_k^\\top d_k}',
  citation: 'R. Fletcher, Practical Methods of Optimization, John Wiley & Sons, New York, 1987.',
  beta: ({ g, gPrev, d, dot }) => dot(g, g) / -dot(gPrev, d),
});
