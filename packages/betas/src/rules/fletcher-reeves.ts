import { defineBeta } from '../define-beta.ts';

/** β = ‖g‖² / ‖gPrev‖². */
export const fletcherReeves = /* @__PURE__ */ defineBeta({
  id: 'fr',
  name: 'Fletcher–Reeves',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{\\|g_k\\|^2}',
  citation:
    'R. Fletcher and C. M. Reeves, Function minimization by conjugate gradients, The Computer Journal 7(2) (1964), 149–154.',
  beta: ({ g, gPrev, dot }) => dot(g, g) / dot(gPrev, gPrev),
});
