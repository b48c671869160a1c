// Convex quadratics with a diagonal Hessian.
import { defineProblem } from '../define-problem.ts';
import { ANDREI, TM } from '../sources.ts';

export const sumSquares = /* @__PURE__ */ defineProblem({
  id: 'sum-squares',
  name: 'Sum of squares',
  tex: '\\sum_{i=1}^{n} i x_i^2',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: '0 at 0',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [1],
  minimumValue: 0,
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      f += i * a * a;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      f += i * a * a;
      g[i - 1] = 2 * i * a;
    }
    return f;
  },
});

export const power = /* @__PURE__ */ defineProblem({
  id: 'power',
  name: 'POWER',
  tex: '\\sum_{i=1}^{n} (i x_i)^2',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: '0 at 0',
  source: ANDREI,
  note: 'Differs from CUTEst, where POWER is osp.',
  x0: [1],
  minimumValue: 0,
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const r = i * a;
      f += r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const r = i * a;
      f += r * r;
      g[i - 1] = 2 * r * i;
    }
    return f;
  },
});

export const diagonal4 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-4',
  name: 'Diagonal 4',
  tex: '\\sum_{i=1}^{n/2} \\left[\\frac{1}{2}(x_{2i-1}^2 + 100x_{2i}^2)\\right]',
  dimension: { least: 2, multipleOf: 2 },
  start: 'all 1',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [1],
  minimumValue: 0,
  value(x) {
    let f = 0;
    for (let i = 0; i < x.length; i += 2) {
      const a = x[i];
      const b = x[i + 1];
      f += (a * a + 100 * b * b) / 2;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 0; i < x.length; i += 2) {
      const a = x[i];
      const b = x[i + 1];
      f += (a * a + 100 * b * b) / 2;
      g[i] = a;
      g[i + 1] = 100 * b;
    }
    return f;
  },
});

export const quadraticQf1 = /* @__PURE__ */ defineProblem({
  id: 'quadratic-qf1',
  name: 'Quadratic QF1',
  tex: '\\frac{1}{2}\\sum_{i=1}^{n} i x_i^2 - x_n',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: '−1/(2n) at (0, …, 0, 1/n)',
  source: ANDREI,
  x0: [1],
  minimumValue: (n) => -1 / (2 * n),
  value(x) {
    const n = x.length;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      sum += i * a * a;
    }
    return sum / 2 - x[n - 1];
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let sum = 0;
    for (let i = 1; i <= n; i++) {
      const a = x[i - 1];
      sum += i * a * a;
      g[i - 1] = i * a;
    }
    g[n - 1] -= 1;
    return sum / 2 - x[n - 1];
  },
});

export const dqdrtic = /* @__PURE__ */ defineProblem({
  id: 'dqdrtic',
  name: 'DQDRTIC',
  tex: '\\sum_{i=1}^{n-2} (x_i^2 + 100x_{i+1}^2 + 100x_{i+2}^2)',
  dimension: { least: 3 },
  start: 'all 3',
  minimum: '0 at 0',
  source: ANDREI,
  x0: [3],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = 0;
    for (let i = 2; i < n; i++) {
      const a = x[i - 2];
      const b = x[i - 1];
      const c = x[i];
      f += a * a + 100 * b * b + 100 * c * c;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    g[0] = g[1] = 0;
    for (let i = 2; i < n; i++) {
      const a = x[i - 2];
      const b = x[i - 1];
      const c = x[i];
      f += a * a + 100 * b * b + 100 * c * c;
      g[i - 2] += 2 * a;
      g[i - 1] += 200 * b;
      g[i] = 200 * c;
    }
    return f;
  },
});
