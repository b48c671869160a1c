// Diagonal quadratics with a coupling term added.
import { defineProblem } from '../define-problem.ts';
import { ANDREI } from '../sources.ts';

export const perturbedQuadratic = /* @__PURE__ */ defineProblem({
  id: 'perturbed-quadratic',
  name: 'Perturbed quadratic',
  tex: '\\sum_{i=1}^{n} i x_i^2 + \\frac{1}{100}\\left(\\sum_{i=1}^{n} x_i\\right)^2',
  dimension: { least: 1 },
  start: 'all 0.5',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [0.5],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += i * a * a;
      sum += a;
    }
    return f + (sum * sum) / 100;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += i * a * a;
      sum += a;
    }
    const coupling = sum / 50;
    for (let i = 1; i <= n; i++) g[i - 1] = 2 * i * x[i - 1] + coupling;
    return f + (sum * sum) / 100;
  },
});

export const perturbedQuadraticDiagonal = /* @__PURE__ */ defineProblem({
  id: 'perturbed-quadratic-diagonal',
  name: 'Perturbed quadratic diagonal',
  tex: '\\left(\\sum_{i=1}^{n} x_i\\right)^2 + \\sum_{i=1}^{n} \\frac{i}{100} x_i^2',
  dimension: { least: 1 },
  start: 'all 0.5',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [0.5],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += (i / 100) * a * a;
      sum += a;
    }
    return sum * sum + f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += (i / 100) * a * a;
      sum += a;
    }
    for (let i = 1; i <= n; i++) g[i - 1] = 2 * sum + (i / 50) * x[i - 1];
    return sum * sum + f;
  },
});

export const almostPerturbedQuadratic = /* @__PURE__ */ defineProblem({
  id: 'almost-perturbed-quadratic',
  name: 'Almost perturbed quadratic',
  tex: '\\sum_{i=1}^{n} i x_i^2 + \\frac{1}{100}(x_1 + x_n)^2',
  dimension: { least: 2 },
  start: 'all 0.5',
  minimum: '0 at 0',
  source: ANDREI,
  note: 'Unconfirmed: two public ports count the last term once, as here, and two count it n times.',
  x0: [0.5],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const ends = x[0] + x[n - 1];
    let f = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += i * a * a;
    }
    return f + (ends * ends) / 100;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const ends = x[0] + x[n - 1];
    let f = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      f += i * a * a;
      g[i - 1] = 2 * i * a;
    }
    g[0] += ends / 50;
    g[n - 1] += ends / 50;
    return f + (ends * ends) / 100;
  },
});

export const perturbedTridiagonalQuadratic = /* @__PURE__ */ defineProblem({
  id: 'perturbed-tridiagonal-quadratic',
  name: 'Perturbed tridiagonal quadratic',
  tex: 'x_1^2 + \\sum_{i=2}^{n-1} \\left[i x_i^2 + (x_{i-1} + x_i + x_{i+1})^2\\right]',
  dimension: { least: 3 },
  start: 'all 0.5',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [0.5],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = x[0] * x[0];
    for (let i = 2; i < n; i++) {
      const a = x[i - 1];
      const r = x[i - 2] + a + x[i];
      f += i * a * a + r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = x[0] * x[0];
    g[0] = 2 * x[0];
    g[1] = 0;
    for (let i = 2; i < n; i++) {
      const a = x[i - 1];
      const r = x[i - 2] + a + x[i];
      f += i * a * a + r * r;
      g[i - 2] += 2 * r;
      g[i - 1] += 2 * i * a + 2 * r;
      g[i] = 2 * r;
    }
    return f;
  },
});
