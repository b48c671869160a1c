import { compileObjective } from '@cg/formula';
import { accumulating, seeded, vector, type Case } from './case.ts';

/** A curve in t, whose parameters a, b, … come before t in the alphabet. */
type Model = [id: string, curve: string, truth: number[], from: number, to: number];

const MODELS: Model[] = [
  ['decay', 'a*exp(-b*t) + c', [5000, 2e-3, 40], 0, 2000],
  ['saturation', 'a*(1 - exp(-b*t))', [240, 5e-4], 70, 800],
  ['two-decays', 'a*exp(-b*t) + c*exp(-d*t)', [300, 0.08, 4, 3e-3], 0, 500],
  ['three-decays', 'a*exp(-b*t) + c*exp(-d*t) + f*exp(-g*t)', [0.1, 1, 0.9, 3, 1.6, 8], 0, 2],
  ['enzyme', 'a*t/(b + t)', [2e2, 6e-5], 1e-5, 1e-3],
  ['dose', 'a + b/(1 + (c/t)^d)', [3, 90, 4e-4, 1.5], 2e-5, 3e-3],
  ['thermistor', 'a*exp(b/(t + c))', [0.02, 4000, 300], 50, 130],
  ['arrhenius', 'a*exp(-b/t)', [2e5, 3500], 280, 420],
  ['power', 'a*t^b + c', [3e-3, 1.7, 12], 10, 900],
  ['growth', 'a/(1 + exp(b - c*t))', [700, 4, 0.007], 0, 1400],
  ['gompertz', 'a*exp(-b*exp(-c*t))', [1200, 6, 0.02], 0, 300],
  ['peak', 'a*exp(-((t - b)/c)^2) + d + f*t', [900, 450, 40, 20, 0.01], 300, 600],
  ['lorentzian', 'a/(1 + ((t - b)/c)^2) + d', [0.02, 5, 3, 1e-3], -10, 25],
  [
    'two-peaks',
    'a*exp(-b*t) + c*exp(-((t - d)/f)^2) + g*exp(-((t - h)/k)^2)',
    [100, 0.01, 90, 60, 25, 70, 180, 20],
    1,
    250,
  ],
  ['rational', '(a + b*t + c*t^2)/(1 + d*t + f*t^2)', [2, 0.1, 3e-3, 2e-3, 2e-5], 10, 400],
  ['cubic', 'a + b*t + c*t^2 + d*t^3', [10, -0.5, 4e-3, 2e-5], 0, 100],
  ['ringing', 'a*exp(-b*t)*sin(c*t + d)', [50, 2e-3, 6e-3, 0.7], 0, 1200],
  ['weibull', 'a - b*exp(-c*t^d)', [70, 60, 2e-4, 2.2], 5, 80],
];

const SAMPLES = 40;

function fit([id, curve, truth, from, to]: Model, seed: number): Case {
  const random = seeded(seed);
  const model = compileObjective(curve);
  const n = truth.length;
  const point = Float64Array.of(...truth, 0);
  const slopes = new Float64Array(n + 1);
  const times = vector(SAMPLES, (i) => from + ((to - from) * i) / (SAMPLES - 1));
  const data = times.map((t) => model.value(point.fill(t, n)) * (1 + 0.01 * random.normal()));
  const x0 = truth.map((entry) => entry * Math.exp(0.25 * random.normal()));

  return accumulating(`${id}-${seed}`, x0, (x, g) => {
    point.set(x);
    let sum = 0;
    for (let i = 0; i < SAMPLES; i++) {
      point[n] = times[i];
      const residual = model.valueAndGradient(point, slopes) - data[i];
      sum += residual * residual;
      for (let j = 0; j < n; j++) g[j] += 2 * residual * slopes[j];
    }
    return sum;
  });
}

/** Least squares on noisy data, with parameters of very different size. Each has four data sets. */
export function fits(firstSeed = 1): Case[] {
  return MODELS.flatMap((model, m) => [0, 1, 2, 3].map((k) => fit(model, firstSeed + 4 * m + k)));
}
