import type { BetaContext } from '../context.ts';
import { defineBeta } from '../define-beta.ts';
import { HAMEED_HASSAN } from './citations.ts';

const SOURCE = 'θ is from equation (8) of the cited paper, which collects it from earlier work.';

function curvatureOverGradient({ gPrev, d, y, dot }: BetaContext): number {
  return dot(d, y) / dot(gPrev, gPrev);
}

function curvatureOverSlope({ gPrev, d, y, dot }: BetaContext): number {
  return dot(d, y) / Math.abs(dot(gPrev, d));
}

/** FR with θ = d·y / ‖gPrev‖². */
export const spectralFr = /* @__PURE__ */ defineBeta({
  id: 'spectral-fr',
  name: 'Spectral Fletcher–Reeves',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{\\|g_k\\|^2},\\quad \\theta_k = \\frac{d_k^\\top y_k}{\\|g_k\\|^2}',
  citation: HAMEED_HASSAN,
  note: SOURCE,
  theta: curvatureOverGradient,
  beta: ({ g, gPrev, dot }) => dot(g, g) / dot(gPrev, gPrev),
});

/** PRP with θ = d·y / ‖gPrev‖². */
export const spectralPrp = /* @__PURE__ */ defineBeta({
  id: 'spectral-prp',
  name: 'Spectral Polak–Ribière–Polyak',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{\\|g_k\\|^2},\\quad \\theta_k = \\frac{d_k^\\top y_k}{\\|g_k\\|^2}',
  citation: HAMEED_HASSAN,
  note: SOURCE,
  theta: curvatureOverGradient,
  beta: ({ g, gPrev, y, dot }) => dot(g, y) / dot(gPrev, gPrev),
});

/** CD with θ = d·y / |gPrev·d|. */
export const spectralCd = /* @__PURE__ */ defineBeta({
  id: 'spectral-cd',
  name: 'Spectral conjugate descent',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2}{-g_k^\\top d_k},\\quad \\theta_k = \\frac{d_k^\\top y_k}{\\lvert g_k^\\top d_k \\rvert}',
  citation: HAMEED_HASSAN,
  note: SOURCE,
  theta: curvatureOverSlope,
  beta: ({ g, gPrev, d, dot }) => dot(g, g) / -dot(gPrev, d),
});

/** LS with θ = d·y / |gPrev·d|. */
export const spectralLs = /* @__PURE__ */ defineBeta({
  id: 'spectral-ls',
  name: 'Spectral Liu–Storey',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{-g_k^\\top d_k},\\quad \\theta_k = \\frac{d_k^\\top y_k}{\\lvert g_k^\\top d_k \\rvert}',
  citation: HAMEED_HASSAN,
  note: SOURCE,
  theta: curvatureOverSlope,
  beta: ({ g, gPrev, d, y, dot }) => dot(g, y) / -dot(gPrev, d),
});
