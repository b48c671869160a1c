// Classical functions of two variables.
import { fourth, square } from '../arithmetic.ts';
import { defineProblem } from '../define-problem.ts';
import { TM } from '../sources.ts';

export const sixHumpCamel = /* @__PURE__ */ defineProblem({
  id: 'six-hump-camel',
  name: 'Six-hump camel',
  tex: '(4 - 2.1x_1^2 + x_1^4/3)x_1^2 + x_1 x_2 + (4x_2^2 - 4)x_2^2',
  dimension: { size: 2 },
  start: '(0.5, 0.5)',
  minimum: '−1.0316284535 near ±(0.0898, −0.7127)',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [0.5, 0.5],
  minimumValue: -1.03162845348988,
  value(x) {
    const a = x[0];
    const b = x[1];
    return (4 - 2.1 * a * a + fourth(a) / 3) * a * a + a * b + (4 * b * b - 4) * b * b;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    g[0] = (8 - 8.4 * a * a + 2 * fourth(a)) * a + b;
    g[1] = a + (16 * b * b - 8) * b;
    return (4 - 2.1 * a * a + fourth(a) / 3) * a * a + a * b + (4 * b * b - 4) * b * b;
  },
});

export const threeHumpCamel = /* @__PURE__ */ defineProblem({
  id: 'three-hump-camel',
  name: 'Three-hump camel',
  tex: '2x_1^2 - 1.05x_1^4 + x_1^6/6 + x_1 x_2 + x_2^2',
  dimension: { size: 2 },
  start: '(−1, 1)',
  minimum: '0 at 0; the start leads to a local minimum, 0.2986384',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [-1, 1],
  minimumValue: 0,
  value(x) {
    const a = x[0];
    const b = x[1];
    return 2 * a * a - 1.05 * fourth(a) + square(a * a * a) / 6 + a * b + b * b;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    g[0] = (4 - 4.2 * a * a + fourth(a)) * a + b;
    g[1] = a + 2 * b;
    return 2 * a * a - 1.05 * fourth(a) + square(a * a * a) / 6 + a * b + b * b;
  },
});

export const leon = /* @__PURE__ */ defineProblem({
  id: 'leon',
  name: 'Leon',
  tex: '100(x_2 - x_1^3)^2 + (1 - x_1)^2',
  dimension: { size: 2 },
  start: '(2, 2)',
  minimum: '0 at (1, 1)',
  source: TM,
  note: 'This is extended-white-holst with n = 2. Some collections, SciPy’s among them, square x₁ where this cubes it. It has no standard start; this is the first one in the TM* paper.',
  x0: [2, 2],
  minimumValue: 0,
  value(x) {
    const a = x[0];
    const b = x[1];
    const r = b - a * a * a;
    return 100 * r * r + square(1 - a);
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    const r = b - a * a * a;
    g[0] = -600 * a * a * r - 2 * (1 - a);
    g[1] = 200 * r;
    return 100 * r * r + square(1 - a);
  },
});

export const matyas = /* @__PURE__ */ defineProblem({
  id: 'matyas',
  name: 'Matyas',
  tex: '0.26(x_1^2 + x_2^2) - 0.48x_1 x_2',
  dimension: { size: 2 },
  start: '(5, 5)',
  minimum: '0 at 0',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [5, 5],
  minimumValue: 0,
  value(x) {
    const a = x[0];
    const b = x[1];
    return 0.26 * (a * a + b * b) - 0.48 * a * b;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    g[0] = 0.52 * a - 0.48 * b;
    g[1] = 0.52 * b - 0.48 * a;
    return 0.26 * (a * a + b * b) - 0.48 * a * b;
  },
});

export const booth = /* @__PURE__ */ defineProblem({
  id: 'booth',
  name: 'Booth',
  tex: '(x_1 + 2x_2 - 7)^2 + (2x_1 + x_2 - 5)^2',
  dimension: { size: 2 },
  start: '(10, 10)',
  minimum: '0 at (1, 3)',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [10, 10],
  minimumValue: 0,
  value(x) {
    const a = x[0];
    const b = x[1];
    const r = a + 2 * b - 7;
    const s = 2 * a + b - 5;
    return r * r + s * s;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    const r = a + 2 * b - 7;
    const s = 2 * a + b - 5;
    g[0] = 2 * r + 4 * s;
    g[1] = 4 * r + 2 * s;
    return r * r + s * s;
  },
});

export const zettl = /* @__PURE__ */ defineProblem({
  id: 'zettl',
  name: 'Zettl',
  tex: '(x_1^2 + x_2^2 - 2x_1)^2 + x_1/4',
  dimension: { size: 2 },
  start: '(5, 5)',
  minimum: '−0.0037912372 near (−0.029896, 0)',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [5, 5],
  minimumValue: -0.0037912372204689,
  value(x) {
    const a = x[0];
    const b = x[1];
    const r = a * a + b * b - 2 * a;
    return r * r + a / 4;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    const r = a * a + b * b - 2 * a;
    g[0] = 4 * r * (a - 1) + 0.25;
    g[1] = 4 * r * b;
    return r * r + a / 4;
  },
});

export const treccani = /* @__PURE__ */ defineProblem({
  id: 'treccani',
  name: 'Treccani',
  tex: 'x_1^4 + 4x_1^3 + 4x_1^2 + x_2^2',
  dimension: { size: 2 },
  start: '(5, 5)',
  minimum: '0 at (0, 0) and (−2, 0)',
  source: TM,
  note: 'It has no standard start; this is the first one in the TM* paper.',
  x0: [5, 5],
  minimumValue: 0,
  value(x) {
    const a = x[0];
    const b = x[1];
    return fourth(a) + 4 * a * a * a + 4 * a * a + b * b;
  },
  valueAndGradient(x, g) {
    const a = x[0];
    const b = x[1];
    g[0] = 4 * a * a * a + 12 * a * a + 8 * a;
    g[1] = 2 * b;
    return fourth(a) + 4 * a * a * a + 4 * a * a + b * b;
  },
});
