// Andrei’s Diagonal functions: each term has one variable, so the Hessian is diagonal.
import { square, sumTo } from '../arithmetic.ts';
import { defineProblem } from '../define-problem.ts';
import { ANDREI } from '../sources.ts';

export const diagonal1 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-1',
  name: 'Diagonal 1',
  tex: '\\sum_{i=1}^{n} (e^{x_i} - i x_i)',
  dimension: { least: 1 },
  start: 'all 1/n',
  minimum: 'Σ i(1 − ln i) at xᵢ = ln i',
  source: ANDREI,
  x0: (_, n) => 1 / n,
  minimumValue: (n) => sumTo(n, (i) => i * (1 - Math.log(i))),
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - i * a;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - i * a;
      g[i - 1] = growth - i;
    }
    return f;
  },
});

export const diagonal2 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-2',
  name: 'Diagonal 2',
  tex: '\\sum_{i=1}^{n} (e^{x_i} - x_i / i)',
  dimension: { least: 1 },
  start: 'xᵢ = 1/i',
  minimum: 'Σ (1 + ln i)/i at xᵢ = −ln i',
  source: ANDREI,
  x0: (i) => 1 / i,
  minimumValue: (n) => sumTo(n, (i) => (1 + Math.log(i)) / i),
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - a / i;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - a / i;
      g[i - 1] = growth - 1 / i;
    }
    return f;
  },
});

export const diagonal3 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-3',
  name: 'Diagonal 3',
  tex: '\\sum_{i=1}^{n} (e^{x_i} - i \\sin x_i)',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: 'many local minima; lowest value found at n = 1000: −495752.4746',
  source: ANDREI,
  x0: [1],
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - i * Math.sin(a);
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - i * Math.sin(a);
      g[i - 1] = growth - i * Math.cos(a);
    }
    return f;
  },
});

export const diagonal5 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-5',
  name: 'Diagonal 5',
  tex: '\\sum_{i=1}^{n} \\ln(e^{x_i} + e^{-x_i})',
  dimension: { least: 1 },
  start: 'all 1.1',
  minimum: 'n ln 2 at 0',
  source: ANDREI,
  x0: [1.1],
  minimumValue: (n) => n * Math.LN2,
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      const decay = Math.exp(-a);
      f += Math.log(growth + decay);
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      const decay = Math.exp(-a);
      f += Math.log(growth + decay);
      g[i - 1] = (growth - decay) / (growth + decay);
    }
    return f;
  },
});

export const diagonal7 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-7',
  name: 'Diagonal 7',
  tex: '\\sum_{i=1}^{n} (e^{x_i} - 2x_i - x_i^2)',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: 'unbounded below; a local minimum at n = 1000 is −816.8486189',
  source: ANDREI,
  x0: [1],
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - 2 * a - a * a;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += growth - 2 * a - a * a;
      g[i - 1] = growth - 2 - 2 * a;
    }
    return f;
  },
});

export const diagonal8 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-8',
  name: 'Diagonal 8',
  tex: '\\sum_{i=1}^{n} (x_i e^{x_i} - 2x_i - x_i^2)',
  dimension: { least: 1 },
  start: 'all 1',
  minimum: 'unbounded below; a local minimum is −n (ln 2)² at all ln 2',
  source: ANDREI,
  x0: [1],
  value(x) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += a * growth - 2 * a - a * a;
    }
    return f;
  },
  valueAndGradient(x, g) {
    let f = 0;
    for (let i = 1; i <= x.length; i++) {
      const a = x[i - 1];
      const growth = Math.exp(a);
      f += a * growth - 2 * a - a * a;
      g[i - 1] = (1 + a) * (growth - 2);
    }
    return f;
  },
});

export const diagonal9 = /* @__PURE__ */ defineProblem({
  id: 'diagonal-9',
  name: 'Diagonal 9',
  tex: '\\sum_{i=1}^{n-1} (e^{x_i} - i x_i) + 10000x_n^2',
  dimension: { least: 2 },
  start: 'all 1',
  minimum: 'Σ i(1 − ln i) over i < n, at xᵢ = ln i and xₙ = 0',
  source: ANDREI,
  x0: [1],
  minimumValue: (n) => sumTo(n - 1, (i) => i * (1 - Math.log(i))),
  value(x) {
    const n = x.length;
    let f = 0;
    for (let i = 1; i < n; i++) {
      const growth = Math.exp(x[i - 1]);
      f += growth - i * x[i - 1];
    }
    return f + 10000 * square(x[n - 1]);
  },
  valueAndGradient(x, g) {
    const n = x.length;
    let f = 0;
    for (let i = 1; i < n; i++) {
      const growth = Math.exp(x[i - 1]);
      f += growth - i * x[i - 1];
      g[i - 1] = growth - i;
    }
    g[n - 1] = 20000 * x[n - 1];
    return f + 10000 * square(x[n - 1]);
  },
});
