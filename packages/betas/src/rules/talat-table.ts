import { defineBeta } from '../define-beta.ts';

/** Its Table 2 is the source of all five rules here. */
const TALAT =
  'A. Talat, I. M. Sulaiman, M. Mamat and M. Rivaie, A modified Hestenes-Stiefel method for solving unconstrained optimization problems, Journal of Mathematical and Computational Science 10(5) (2020), 2126–2138, doi:10.28919/jmcs/4844.';

/** β = (‖g‖² − |g·gPrev| ‖d + g‖/‖d‖) / ‖d‖². */
export const armi = /* @__PURE__ */ defineBeta({
  id: 'armi',
  name: 'ARMI',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2 - \\frac{\\|d_k + g_{k+1}\\|}{\\|d_k\\|} \\lvert g_{k+1}^\\top g_k \\rvert}{\\|d_k\\|^2}',
  citation: TALAT,
  note: 'As printed in Table 2 of the cited paper, which credits Abashar et al. (2014). The original was not consulted.',
  beta: ({ g, gPrev, d, dot, norm }) => {
    const sumNorm = Math.sqrt(dot(d, d) + 2 * dot(g, d) + dot(g, g));
    return (dot(g, g) - Math.abs(dot(g, gPrev)) * (sumNorm / norm(d))) / dot(d, d);
  },
});

/** β = g·y / gPrev·(g + gPrev). */
export const kmar = /* @__PURE__ */ defineBeta({
  id: 'kmar',
  name: 'KMAR',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{g_k^\\top (g_{k+1} + g_k)}',
  citation: TALAT,
  note: 'As printed in Table 2 of the cited paper, which credits Kamfa et al. (2015). The original was not consulted.',
  beta: ({ g, gPrev, y, dot }) => dot(g, y) / (dot(gPrev, g) + dot(gPrev, gPrev)),
});

/** β = g·y / gPrev·(g − d). */
export const nrm1 = /* @__PURE__ */ defineBeta({
  id: 'nrm1',
  name: 'NRM1',
  tex: '\\beta_k = \\frac{g_{k+1}^\\top y_k}{g_k^\\top (g_{k+1} - d_k)}',
  citation: TALAT,
  note: 'As printed in Table 2 of the cited paper, which credits Shapiee et al. (2016). The original was not consulted.',
  beta: ({ g, gPrev, d, y, dot }) => dot(g, y) / (dot(gPrev, g) - dot(gPrev, d)),
});

/** β = (‖g‖² − g·d ‖g‖/‖d‖) / ‖d‖². */
export const rmar = /* @__PURE__ */ defineBeta({
  id: 'rmar',
  name: 'RMAR',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|^2 - \\frac{\\|g_{k+1}\\|}{\\|d_k\\|}\\,g_{k+1}^\\top d_k}{\\|d_k\\|^2}',
  citation: TALAT,
  note: 'As printed in Table 2 of the cited paper, which credits Mamat et al. (2017). The original was not consulted.',
  beta: ({ g, d, dot, norm }) => (dot(g, g) - dot(g, d) * (norm(g) / norm(d))) / dot(d, d),
});

/** β = ‖g‖ / d·(d − g). */
export const mmm = /* @__PURE__ */ defineBeta({
  id: 'mmm',
  name: 'MMM',
  tex: '\\beta_k = \\frac{\\|g_{k+1}\\|}{d_k^\\top (d_k - g_{k+1})}',
  citation: TALAT,
  note: 'As printed in Table 2 of the cited paper, which credits Mandara et al. (2018). The original was not consulted. β changes when f is scaled, which suggests that ‖g‖ lost a square in print.',
  beta: ({ g, d, dot, norm }) => norm(g) / (dot(d, d) - dot(d, g)),
});
