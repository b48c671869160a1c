// Functions with a tridiagonal Hessian.
import { fourth, square } from '../arithmetic.ts';
import { defineProblem } from '../define-problem.ts';
import { ANDREI, TM } from '../sources.ts';

export const generalizedTridiagonal1 = /* @__PURE__ */ defineProblem({
  id: 'generalized-tridiagonal-1',
  name: 'Generalized tridiagonal 1',
  tex: '\\sum_{i=1}^{n-1} \\left[(x_i + x_{i+1} - 3)^2 + (x_i - x_{i+1} + 1)^4\\right]',
  dimension: { least: 2 },
  start: 'all 2',
  minimum: 'not known; lowest value found at n = 1000: 997.2103075',
  source: ANDREI,
  x0: [2],
  value(x) {
    let f = 0;
    for (let i = 1; i < x.length; i++) {
      const a = x[i - 1];
      const b = x[i];
      const r = a + b - 3;
      const s = a - b + 1;
      f += r * r + fourth(s);
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    let carried = 0;
    for (let i = 1; i < x.length; i++) {
      const a = x[i - 1];
      const b = x[i];
      const r = a + b - 3;
      const s = a - b + 1;
      f += r * r + fourth(s);
      g[i - 1] = carried + 2 * r + 4 * s * s * s;
      carried = 2 * r - 4 * s * s * s;
    }
    g[x.length - 1] = carried;
    return f;
  },
});

export const extendedTridiagonal1 = /* @__PURE__ */ defineProblem({
  id: 'extended-tridiagonal-1',
  name: 'Extended tridiagonal 1',
  tex: '\\sum_{i=1}^{n/2} \\left[(x_{2i-1} + x_{2i} - 3)^2 + (x_{2i-1} - x_{2i} + 1)^4\\right]',
  dimension: { least: 2, multipleOf: 2 },
  start: 'all 2',
  minimum: '0 at (1, 2, …)',
  source: ANDREI,
  x0: [2],
  minimumValue: 0,
  value(x) {
    let f = 0;
    for (let i = 0; i < x.length; i += 2) {
      const a = x[i];
      const b = x[i + 1];
      const r = a + b - 3;
      const s = a - b + 1;
      f += r * r + fourth(s);
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 0; i < x.length; i += 2) {
      const a = x[i];
      const b = x[i + 1];
      const r = a + b - 3;
      const s = a - b + 1;
      f += r * r + fourth(s);
      g[i] = 2 * r + 4 * s * s * s;
      g[i + 1] = 2 * r - 4 * s * s * s;
    }
    return f;
  },
});

export const extendedTridiagonal2 = /* @__PURE__ */ defineProblem({
  id: 'extended-tridiagonal-2',
  name: 'Extended tridiagonal 2',
  tex: '\\sum_{i=1}^{n-1} \\left[(x_i x_{i+1} - 1)^2 + 0.1(x_i + 1)(x_{i+1} + 1)\\right]',
  dimension: { least: 2 },
  start: 'all 1',
  minimum: 'unbounded below; a local minimum at n = 1000 is 389.3393945',
  source: ANDREI,
  x0: [1],
  value(x) {
    let f = 0;
    for (let i = 1; i < x.length; i++) {
      const a = x[i - 1];
      const b = x[i];
      const r = a * b - 1;
      f += r * r + 0.1 * (a + 1) * (b + 1);
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    let carried = 0;
    for (let i = 1; i < x.length; i++) {
      const a = x[i - 1];
      const b = x[i];
      const r = a * b - 1;
      f += r * r + 0.1 * (a + 1) * (b + 1);
      g[i - 1] = carried + 2 * r * b + 0.1 * (b + 1);
      carried = 2 * r * a + 0.1 * (a + 1);
    }
    g[x.length - 1] = carried;
    return f;
  },
});

export const tridia = /* @__PURE__ */ defineProblem({
  id: 'tridia',
  name: 'TRIDIA',
  tex: '(x_1 - 1)^2 + \\sum_{i=2}^{n} i(2x_i - x_{i-1})^2',
  dimension: { least: 2 },
  start: 'all 1',
  minimum: '0 at xᵢ = 2^(1 − i)',
  source: ANDREI,
  x0: [1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = square(x[0] - 1);
    for (let i = 2; i <= n; i++) {
      const r = 2 * x[i - 1] - x[i - 2];
      f += i * r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = square(x[0] - 1);
    let carried = 2 * (x[0] - 1);
    for (let i = 2; i <= n; i++) {
      const r = 2 * x[i - 1] - x[i - 2];
      f += i * r * r;
      g[i - 2] = carried - 2 * r * i;
      carried = 4 * r * i;
    }
    g[n - 1] = carried;
    return f;
  },
});

export const dixonPrice = /* @__PURE__ */ defineProblem({
  id: 'dixon-price',
  name: 'Dixon and Price',
  tex: '(x_1 - 1)^2 + \\sum_{i=2}^{n} i(2x_i^2 - x_{i-1})^2',
  dimension: { least: 2 },
  start: 'all 6',
  minimum: '0 at xᵢ = 2^(2^(1 − i) − 1); the start leads to local minima',
  source: TM,
  note: 'Some collections weight the terms by i − 1. It has no standard start; this is the first one in the TM* paper.',
  x0: [6],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = square(x[0] - 1);
    for (let i = 2; i <= n; i++) {
      const b = x[i - 1];
      const r = 2 * b * b - x[i - 2];
      f += i * r * r;
    }
    return f;
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = square(x[0] - 1);
    let carried = 2 * (x[0] - 1);
    for (let i = 2; i <= n; i++) {
      const b = x[i - 1];
      const r = 2 * b * b - x[i - 2];
      f += i * r * r;
      g[i - 2] = carried - 2 * r * i;
      carried = 8 * r * i * b;
    }
    g[n - 1] = carried;
    return f;
  },
});

export const dixon3dq = /* @__PURE__ */ defineProblem({
  id: 'dixon3dq',
  name: 'DIXON3DQ',
  tex: '(x_1 - 1)^2 + \\sum_{i=1}^{n-1} (x_i - x_{i+1})^2 + (x_n - 1)^2',
  dimension: { least: 2 },
  start: 'all −1',
  minimum: '0 at all 1',
  source: ANDREI,
  note: 'Differs from CUTEst, which has no term (x₁ − x₂)². Started at 0, this is Andrei’s BIGGSB1.',
  x0: [-1],
  minimumValue: 0,
  value(x) {
    const n = x.length;
    let f = square(x[0] - 1);
    for (let i = 1; i < n; i++) {
      const r = x[i - 1] - x[i];
      f += r * r;
    }
    return f + square(x[n - 1] - 1);
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = square(x[0] - 1);
    let carried = 2 * (x[0] - 1);
    for (let i = 1; i < n; i++) {
      const r = x[i - 1] - x[i];
      f += r * r;
      g[i - 1] = carried + 2 * r;
      carried = -2 * r;
    }
    g[n - 1] = carried + 2 * (x[n - 1] - 1);
    return f + square(x[n - 1] - 1);
  },
});
