import { defineBeta } from '../define-beta.ts';
import { GILBERT_NOCEDAL } from './citations.ts';

/** β = g·y / ‖gPrev‖². */
export const polakRibierePolyak = /* @__PURE__ */ defineBeta({
  id: 'prp',
  name: 'Polak–Ribière–Polyak',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{\\|g_k\\|^2}',
  citation:
    'E. Polak and G. Ribière, Note sur la convergence de méthodes de directions conjuguées, Revue française d’informatique et de recherche opérationnelle 3(16) (1969), 35–43.',
  beta: ({ g, gPrev, y, dot }) => dot(g, y) / dot(gPrev, gPrev),
});

/** β = max(PRP, 0). */
export const polakRibierePolyakPlus = /* @__PURE__ */ defineBeta({
  id: 'prp+',
  name: 'Polak–Ribière–Polyak, non-negative',
  tex: '\\beta_k = \\max\\left(\\frac{g_{k+1}^\\top y_k}{\\|g_k\\|^2}, 0\\right)',
  citation: GILBERT_NOCEDAL,
  beta: ({ g, gPrev, y, dot }) => Math.max(dot(g, y) / dot(gPrev, gPrev), 0),
});
