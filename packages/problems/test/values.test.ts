import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createProblem, fitDimension, problems } from '../src/index.ts';

const references = JSON.parse(
  readFileSync(new URL('fixtures/problem-values.json', import.meta.url), 'utf8'),
);

const relativeError = (actual, expected) =>
  Math.abs(actual - expected) / Math.max(1, Math.abs(expected));

/** The gradient starts as NaN, so that an entry which is added to before it is set shows. */
function evaluate(problem, x) {
  const g = new Float64Array(problem.n).fill(NaN);
  return { f: problem.valueAndGradient(x, g), g };
}

it('has exactly the problems of the reference file', () => {
  expect(problems.map(({ id }) => id)).toEqual(references.map(({ id }) => id));
  expect(problems).toHaveLength(100);
});

describe.each(references)('$id', ({ id, n, points, large }) => {
  it('matches the reference start, values and gradients', () => {
    const problem = createProblem(id, n);
    problem.x0.forEach((xi, i) => expect(xi).toBeCloseTo(points[0].x[i], 14));
    for (const point of points) {
      const { f, g } = evaluate(problem, point.x);
      expect(relativeError(f, point.f)).toBeLessThan(1e-12);
      g.forEach((gi, i) => expect(relativeError(gi, point.g[i])).toBeLessThan(1e-12));
    }
    if (!large) return;
    const big = createProblem(id, large.n);
    const { f, g } = evaluate(big, big.x0);
    expect(relativeError(f, large.f)).toBeLessThan(1e-9);
    expect(relativeError(Math.hypot(...g), large.gNorm2)).toBeLessThan(1e-9);
  });

  it('has the gradient of its value-only form at random points, from its least size up', () => {
    const { least } = problems.find((problem) => problem.id === id)!.dimension;
    const coordinate = fc.integer({ min: -600, max: 600 }).map((k) => k / 1000);
    const point = fc.array(coordinate, { minLength: 14, maxLength: 14 });
    const check = (coordinates) => {
      for (const size of [least, least + 1, least + 2, 14]) {
        const problem = createProblem(id, fitDimension(id, size));
        const x = Float64Array.from(coordinates.slice(0, problem.n));
        const { f, g } = evaluate(problem, x);
        expect(problem.value(x)).toBe(f);
        const h = 1e-6;
        const moved = (i, step) => problem.value(x.with(i, x[i] + step));
        const errors = g.map((gi, i) => Math.abs((moved(i, h) - moved(i, -h)) / (2 * h) - gi));
        const allowed = 1e-7 * Math.max(1, ...g.map(Math.abs)) + 1e-9 * Math.abs(f);
        expect(Math.max(...errors)).toBeLessThan(allowed);
      }
    };
    fc.assert(fc.property(point, check), { seed: 1, numRuns: 10 });
  });
});

describe('the known minimum', () => {
  const repeat =
    (...pattern) =>
    (i) =>
      pattern[(i - 1) % pattern.length];
  const lead =
    (...first) =>
    (i) =>
      first[i - 1] ?? 0;
  /** Minimisers other than all 0 and all 1. */
  const minimisers = {
    'extended-freudenstein-roth': repeat(5, 4),
    'extended-beale': repeat(3, 0.5),
    'diagonal-1': Math.log,
    'diagonal-2': (i) => -Math.log(i),
    'diagonal-9': (i, n) => (i < n ? Math.log(i) : 0),
    hager: (i) => Math.log(i) / 2,
    'extended-tridiagonal-1': repeat(1, 2),
    'extended-tet': repeat(-Math.LN2 / 2, 0),
    'extended-himmelblau': repeat(3, 2),
    'extended-psc1': repeat(-0.1554372, 0.6945638),
    'full-hessian-fh1': lead(3, -3),
    'full-hessian-fh2': lead(5, -4),
    'extended-maratos': repeat(-1.0012477, 0),
    'extended-cliff': repeat(3, 3 + Math.log(20) / 20),
    'extended-hiebert': repeat(10, 5000),
    'quadratic-qf1': (i, n) => (i < n ? 0 : 1 / n),
    'extended-qp2': (i, n) => (i < n ? 0 : 10),
    'extended-ep1': repeat(0.03423, 0),
    tridia: (i) => 2 ** (1 - i),
    arwhead: (i, n) => (i < n ? 1 : 0),
    'extended-denschnb': repeat(2, -1),
    cosine: repeat((1 - Math.sqrt(1 + 16 * Math.PI)) / 4),
    'sum-quartic': (i) => i,
    'dixon-price': (i) => 2 ** (2 ** (1 - i) - 1),
    'six-hump-camel': lead(0.089842, -0.712656),
    booth: lead(1, 3),
    zettl: lead(-0.029896),
  };
  const withoutClosedForm = ['eg2', 'broyden-tridiagonal', 'wolfe'];
  const known = problems
    .map(({ id }) => createProblem(id, fitDimension(id, 12)))
    .filter(({ id, minimum }) => minimum !== undefined && !withoutClosedForm.includes(id));

  it.each(known)('of $id is the value at its minimiser', ({ id, n, x0, value, minimum }) => {
    const candidates = id in minimisers ? [minimisers[id]] : [() => 0, () => 1];
    const values = candidates.map((at) => value(x0.map((_, i) => at(i + 1, n))));
    expect(relativeError(Math.min(...values), minimum)).toBeLessThan(1e-8);
  });

  it('is left out where f is unbounded, or only a lowest value has been found', () => {
    for (const id of ['himmelh', 'diagonal-8', 'bdexp', 'engval1', 'diagonal-3']) {
      expect(createProblem(id, 12)).not.toHaveProperty('minimum');
    }
  });
});
