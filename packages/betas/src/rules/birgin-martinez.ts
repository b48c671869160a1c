import type { BetaContext } from '../context.ts';
import { defineBeta } from '../define-beta.ts';

function spectralStep({ s, y, dot }: BetaContext): number {
  return dot(s, s) / dot(s, y);
}

/** −θg + βs, with θ = s·s / s·y and β = (θ y·g − s·g) / s·y. */
export const birginMartinez = /* @__PURE__ */ defineBeta({
  id: 'birgin-martinez',
  name: 'Birgin–Martínez',
  tex: 'd_{k+1} = -\\theta_k g_{k+1} + \\beta_k s_k,\\quad \\theta_k = \\frac{s_k^\\top s_k}{s_k^\\top y_k},\\quad \\beta_k = \\frac{\\theta_k\\,y_k^\\top g_{k+1} - s_k^\\top g_{k+1}}{s_k^\\top y_k}',
  citation:
    'E. G. Birgin and J. M. Martínez, A spectral conjugate gradient method for unconstrained optimization, Applied Mathematics and Optimization 43(2) (2001), 117–128.',
  along: 's',
  theta: spectralStep,
  beta: (context) => {
    const { g, s, y, dot } = context;
    return (spectralStep(context) * dot(y, g) - dot(s, g)) / dot(s, y);
  },
});
