// Functions of the partial sums x₁ + … + xᵢ: a full Hessian at O(n) cost.
import { square, sumFromEnd } from '../arithmetic.ts';
import { defineProblem } from '../define-problem.ts';
import { ANDREI } from '../sources.ts';

export const fullHessianFh1 = /* @__PURE__ */ defineProblem({
  id: 'full-hessian-fh1',
  name: 'Full Hessian FH1',
  tex: '(x_1 - 3)^2 + \\sum_{i=2}^{n} \\left(x_1 - 3 - 2\\left(\\sum_{j=1}^{i} x_j\\right)^2\\right)^2',
  dimension: { least: 2 },
  start: 'all 0.01',
  minimum: '0 at (3, −3, 0, …, 0)',
  source: ANDREI,
  x0: [0.01],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const lead = x[0] - 3;
    let f = lead * lead;
    let partial = x[0];
    for (let i = 1; i < n; i++) {
      partial += x[i];
      const r = lead - 2 * partial * partial;
      f += r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const lead = x[0] - 3;
    let f = lead * lead;
    let partial = x[0];
    let residuals = lead;
    g[0] = 0;
    for (let i = 1; i < n; i++) {
      partial += x[i];
      const r = lead - 2 * partial * partial;
      f += r * r;
      residuals += r;
      g[i] = -8 * r * partial;
    }
    sumFromEnd(g);
    g[0] += 2 * residuals;
    return f;
  },
});

export const fullHessianFh2 = /* @__PURE__ */ defineProblem({
  id: 'full-hessian-fh2',
  name: 'Full Hessian FH2',
  tex: '(x_1 - 5)^2 + \\sum_{i=2}^{n} \\left(\\sum_{j=1}^{i} x_j - 1\\right)^2',
  dimension: { least: 2 },
  start: 'all 0.01',
  minimum: '0 at (5, −4, 0, …, 0)',
  source: ANDREI,
  x0: [0.01],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = square(x[0] - 5);
    let partial = x[0];
    for (let i = 1; i < n; i++) {
      partial += x[i];
      f += square(partial - 1);
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = square(x[0] - 5);
    let partial = x[0];
    g[0] = 2 * (x[0] - 5);
    for (let i = 1; i < n; i++) {
      partial += x[i];
      f += square(partial - 1);
      g[i] = 2 * (partial - 1);
    }
    sumFromEnd(g);
    return f;
  },
});

export const fullHessianFh3 = /* @__PURE__ */ defineProblem({
  id: 'full-hessian-fh3',
  name: 'Full Hessian FH3',
  tex: '\\left(\\sum_{i=1}^{n} x_i\\right)^2 + \\sum_{i=1}^{n} (x_i e^{x_i} - 2x_i - x_i^2)',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: 'unbounded below; a local minimum at n = 1000 is −0.2499999375',
  source: ANDREI,
  x0: [1],
  value(x) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const a = x[i];
      const growth = Math.exp(a);
      f += a * growth - 2 * a - a * a;
      sum += a;
    }
    return sum * sum + f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const a = x[i];
      const growth = Math.exp(a);
      f += a * growth - 2 * a - a * a;
      sum += a;
      g[i] = (1 + a) * (growth - 2);
    }
    for (let i = 0; i < n; i++) g[i] += 2 * sum;
    return sum * sum + f;
  },
});

export const staircase1 = /* @__PURE__ */ defineProblem({
  id: 'staircase-1',
  name: 'Staircase 1',
  tex: '\\sum_{i=1}^{n} \\left(\\sum_{j=1}^{i} x_j\\right)^2',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = 0;
    let partial = 0;
    for (let i = 0; i < n; i++) {
      partial += x[i];
      f += partial * partial;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    let partial = 0;
    for (let i = 0; i < n; i++) {
      partial += x[i];
      f += partial * partial;
      g[i] = 2 * partial;
    }
    sumFromEnd(g);
    return f;
  },
});

export const partialPerturbedQuadratic = /* @__PURE__ */ defineProblem({
  id: 'partial-perturbed-quadratic',
  name: 'Partial perturbed quadratic',
  tex: 'x_1^2 + \\sum_{i=1}^{n} \\left[i x_i^2 + \\frac{1}{100}\\left(\\sum_{j=1}^{i} x_j\\right)^2\\right]',
  dimension: { least: 1 },
  start: 'all 0.5',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [0.5],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = x[0] * x[0];
    let partial = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      partial += a;
      f += i * a * a + (partial * partial) / 100;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = x[0] * x[0];
    let partial = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      partial += a;
      f += i * a * a + (partial * partial) / 100;
      g[i - 1] = partial / 50;
    }
    sumFromEnd(g);
    for (let i = 1; i <= n; i++) g[i - 1] += 2 * i * x[i - 1];
    g[0] += 2 * x[0];
    return f;
  },
});
