// Functions in which the first or the last variable meets every other.
import { fourth, square } from '../arithmetic.ts';
import { defineProblem } from '../define-problem.ts';
import { ANDREI } from '../sources.ts';

export const arwhead = /* @__PURE__ */ defineProblem({
  id: 'arwhead',
  name: 'ARWHEAD',
  tex: '\\sum_{i=1}^{n-1} \\left[3 - 4x_i + (x_i^2 + x_n^2)^2\\right]',
  dimension: { least: 2 },
  start: 'all 1',
  minimum: '0 at (1, …, 1, 0)',
  source: ANDREI,
  x0: [1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const last = x[n - 1];
    let f = 0;
    for (let i = 0; i < n - 1; i++) {
      const a = x[i];
      const r = a * a + last * last;
      f += 3 - 4 * a + r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const last = x[n - 1];
    let f = 0;
    let residuals = 0;
    for (let i = 0; i < n - 1; i++) {
      const a = x[i];
      const r = a * a + last * last;
      f += 3 - 4 * a + r * r;
      residuals += r;
      g[i] = 4 * a * r - 4;
    }
    g[n - 1] = 4 * last * residuals;
    return f;
  },
});

export const bdqrtic = /* @__PURE__ */ defineProblem({
  id: 'bdqrtic',
  name: 'BDQRTIC',
  tex: '\\sum_{i=1}^{n-4} \\left[(3 - 4x_i)^2 + (x_i^2 + 2x_{i+1}^2 + 3x_{i+2}^2 + 4x_{i+3}^2 + 5x_n^2)^2\\right]',
  dimension: { least: 5 },
  start: 'all 1',
  minimum: 'not known; lowest value found at n = 1000: 3983.817951',
  source: ANDREI,
  x0: [1],
  value(x) {
    const n = x.length;
    const last = x[n - 1];
    let f = 0;
    for (let i = 0; i < n - 4; i++) {
      const a = x[i];
      const b = x[i + 1];
      const c = x[i + 2];
      const d = x[i + 3];
      const r = 3 - 4 * a;
      const s = a * a + 2 * b * b + 3 * c * c + 4 * d * d + 5 * last * last;
      f += r * r + s * s;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const last = x[n - 1];
    let f = 0;
    let residuals = 0;
    g[0] = g[1] = g[2] = 0;
    for (let i = 0; i < n - 4; i++) {
      const a = x[i];
      const b = x[i + 1];
      const c = x[i + 2];
      const d = x[i + 3];
      const r = 3 - 4 * a;
      const s = a * a + 2 * b * b + 3 * c * c + 4 * d * d + 5 * last * last;
      f += r * r + s * s;
      residuals += s;
      g[i] += 4 * s * a - 8 * r;
      g[i + 1] += 8 * s * b;
      g[i + 2] += 12 * s * c;
      g[i + 3] = 16 * s * d;
    }
    g[n - 1] = 20 * last * residuals;
    return f;
  },
});

export const nondia = /* @__PURE__ */ defineProblem({
  id: 'nondia',
  name: 'NONDIA',
  tex: '(x_1 - 1)^2 + \\sum_{i=1}^{n-1} 100(x_1 - x_i^2)^2',
  dimension: { least: 2 },
  start: 'all −1',
  minimum: '0 at all 1',
  source: ANDREI,
  note: 'The last variable has no effect on f.',
  x0: [-1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const first = x[0];
    let f = square(first - 1);
    for (let i = 0; i < n - 1; i++) {
      const r = first - x[i] * x[i];
      f += 100 * r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const first = x[0];
    let f = square(first - 1);
    let residuals = 0;
    for (let i = 0; i < n - 1; i++) {
      const r = first - x[i] * x[i];
      f += 100 * r * r;
      residuals += r;
      g[i] = -400 * x[i] * r;
    }
    g[0] += 2 * (first - 1) + 200 * residuals;
    g[n - 1] = 0;
    return f;
  },
});

export const nondquar = /* @__PURE__ */ defineProblem({
  id: 'nondquar',
  name: 'NONDQUAR',
  tex: '(x_1 - x_2)^2 + \\sum_{i=1}^{n-2} (x_i + x_{i+1} + x_n)^4 + (x_{n-1} + x_n)^2',
  dimension: { least: 3 },
  start: '(1, −1, …)',
  minimum: '0 at 0',
  source: ANDREI,
  note: 'Differs from CUTEst, where the last term is (xₙ₋₁ − xₙ)².',
  x0: [1, -1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const last = x[n - 1];
    const head = x[0] - x[1];
    const tail = x[n - 2] + last;
    let f = head * head;
    for (let i = 0; i < n - 2; i++) {
      const r = x[i] + x[i + 1] + last;
      f += fourth(r);
    }
    return f + tail * tail;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const last = x[n - 1];
    const head = x[0] - x[1];
    const tail = x[n - 2] + last;
    let f = head * head;
    let carried = 0;
    let slopes = 0;
    for (let i = 0; i < n - 2; i++) {
      const r = x[i] + x[i + 1] + last;
      const slope = 4 * r * r * r;
      f += fourth(r);
      slopes += slope;
      g[i] = carried + slope;
      carried = slope;
    }
    g[n - 2] = carried + 2 * tail;
    g[n - 1] = slopes + 2 * tail;
    g[0] += 2 * head;
    g[1] -= 2 * head;
    return f + tail * tail;
  },
});

export const liarwhd = /* @__PURE__ */ defineProblem({
  id: 'liarwhd',
  name: 'LIARWHD',
  tex: '\\sum_{i=1}^{n} \\left[4(x_i^2 - x_1)^2 + (x_i - 1)^2\\right]',
  dimension: { least: 1 },
  start: 'all 4',
  minimum: '0 at all 1',
  source: ANDREI,
  x0: [4],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    const first = x[0];
    let f = 0;
    for (let i = 0; i < n; i++) {
      const a = x[i];
      const r = a * a - first;
      f += 4 * r * r + square(a - 1);
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    const first = x[0];
    let f = 0;
    let residuals = 0;
    for (let i = 0; i < n; i++) {
      const a = x[i];
      const r = a * a - first;
      f += 4 * r * r + square(a - 1);
      residuals += r;
      g[i] = 16 * a * r + 2 * (a - 1);
    }
    g[0] -= 8 * residuals;
    return f;
  },
});
