import { defineBeta } from '../define-beta.ts';

/** β = 0: the baseline that every rule should beat. */
export const steepestDescent = /* @__PURE__ */ defineBeta({
  id: 'steepest-descent',
  name: 'Steepest descent',
  tex: '\\beta_k = 0',
  beta: () => 0,
});
