import { defineBeta } from '@cg/betas';
import { armijo } from '@cg/linesearch';
import { describe, expect, it } from 'vitest';
import { lbfgs, minimize } from '../dist/index.js';
import { counted, distance, rosenbrock, rule, tridiagonal } from './objectives.ts';

const x0 = [-1.2, 1];
const valueAndGradient = (x, g) => (g.set(rosenbrock.gradient(x)), rosenbrock.value(x));

describe('the objective', () => {
  const { value, gradient } = rosenbrock;

  it.each([
    { value, gradient },
    { valueAndGradient },
    { value, valueAndGradient },
    { gradient, valueAndGradient },
    { value, gradient, valueAndGradient },
    { value, gradient: (x, g) => g.set(gradient(x)) },
  ])('may be any mix of functions, whose calls are counted', (functions) => {
    for (const options of [{}, { memory: 0 }, { lineSearch: armijo() }, { method: rule('prp+') }]) {
      const { calls, objective } = counted(functions);
      const result = minimize(objective, x0, options);
      expect(distance(result.x, [1, 1])).toBeLessThan(1e-5);
      expect(result.evaluations).toEqual({
        value: calls.value + calls.valueAndGradient,
        gradient: calls.gradient + calls.valueAndGradient,
      });
    }
  });

  it('keeps its this', () => {
    const f = {
      centre: 4,
      value(x) {
        return (x[0] - this.centre) ** 2;
      },
    };
    expect(minimize(f, new Int8Array(1)).x[0]).toBeCloseTo(4, 6);
  });

  it('has its exception passed through', () => {
    const thrown = { reason: 'mine' };
    let calls = 0;
    const f = (x) => {
      if (++calls > 9) throw thrown;
      return value(x);
    };
    expect(() => minimize(f, x0)).toThrow(expect.toSatisfy((error) => error === thrown));
  });

  it.each([2, 64])('may itself call minimize, n = %i', (n) => {
    const outer = tridiagonal(() => 3);
    const nested = {
      valueAndGradient(x, g) {
        minimize(
          tridiagonal(() => 5),
          Array(n).fill(1),
        );
        return outer.valueAndGradient(x, g);
      },
    };
    expect(minimize(nested, Array(n).fill(7))).toEqual(minimize(outer, Array(n).fill(7)));
  });
});

describe('budgets', () => {
  it.each([undefined, lbfgs, rule('hs')])('end at the best point evaluated, for $id', (method) => {
    for (const f of [{ valueAndGradient }, tridiagonal((i) => 2 + 30 * i)]) {
      for (let maxEvaluations = 1; maxEvaluations < 5; maxEvaluations++) {
        const values: number[] = [];
        const watched = {
          valueAndGradient: (x, g) => values[values.push(f.valueAndGradient(x, g)) - 1],
        };
        const start = f.valueAndGradient === valueAndGradient ? x0 : Array(9).fill(3);
        const result = minimize(watched, start, { method, maxEvaluations });
        const g = new Float64Array(start.length);
        expect(values).toHaveLength(maxEvaluations);
        expect(result).toMatchObject({ status: 'max-evaluations', value: Math.min(...values) });
        expect(f.valueAndGradient(result.x, g)).toBe(result.value);
        expect(Math.max(...g.map(Math.abs))).toBe(result.gradientNorm);
      }
    }
  });

  it.each([0, 3])('allow %i iterations', (maxIterations) => {
    const result = minimize(rosenbrock, x0, { maxIterations });
    expect(result).toMatchObject({ status: 'max-iterations', iterations: maxIterations });
  });

  it('evaluate the start even with no time', () => {
    expect(minimize(rosenbrock, x0, { timeLimit: 0 })).toMatchObject({
      status: 'time-limit',
      value: rosenbrock.value(x0),
    });
  });

  it('hear a signal inside a line search', () => {
    const controller = new AbortController();
    let calls = 0;
    const f = {
      valueAndGradient: (x, g) => (++calls === 3 && controller.abort(), (g[0] = -1), -x[0]),
    };
    const result = minimize(f, [0], { signal: controller.signal });
    expect([result.status, result.iterations, calls]).toEqual(['aborted', 0, 3]);
  });
});

describe('onIteration', () => {
  it('gets each step, with a value that belongs to its point', () => {
    const f = tridiagonal((i) => 2 + i);
    const steps: any[] = [];
    const result = minimize(f, Array(20).fill(1), { onIteration: (step) => steps.push(step) });
    expect(steps.map((step) => step.iteration)).toEqual(steps.map((_, k) => k + 1));
    expect(steps).toHaveLength(result.iterations);
    for (const { x, value } of steps) expect(f.valueAndGradient(x, [])).toBe(value);
    expect(result).toEqual(minimize(f, Array(20).fill(1)));
  });

  it('stops the run by returning false', () => {
    const result = minimize(rosenbrock, x0, { onIteration: ({ iteration }) => iteration < 4 });
    expect(result).toMatchObject({ status: 'aborted', iterations: 4 });
  });
});

describe('the tolerance', () => {
  it('is absolute when given, in the norm that is asked for', () => {
    const f = { valueAndGradient: (x, g) => (g.set(x), 0.5 * Math.hypot(...x) ** 2) };
    const start = [3, 4];
    expect(minimize(f, start, { gradientTolerance: 4 })).toMatchObject({
      iterations: 0,
      gradientNorm: 4,
    });
    const options = { gradientTolerance: 4, norm: 'euclidean', maxIterations: 0 } as const;
    expect(minimize(f, start, options)).toMatchObject({ converged: false, gradientNorm: 5 });
  });
});

describe('restarts', () => {
  const run = (restart, method = rule('fr')) =>
    minimize(rosenbrock, x0, { method, restart, maxIterations: 11 });

  it('come every n steps', () => expect(run('every-n').restarts.scheduled).toBe(5));

  it("follow Powell's test, alone or in a list", () => {
    const powell = ({ g, gPrev, dot }) => Math.abs(dot(g, gPrev)) >= 0.2 * dot(g, g);
    expect(run('powell')).toEqual(run(powell));
    expect(run(['none', 'powell'])).toEqual(run(powell));
    expect(run('powell').restarts.scheduled).toBeGreaterThan(run('none').restarts.scheduled);
  });

  it('at every step give steepest descent', () => {
    expect(run(() => true).x).toEqual(run('none', rule('steepest-descent')).x);
  });

  it('work with the default solver', () => {
    const result = minimize(
      tridiagonal(() => 3),
      Array(30).fill(0),
      { restart: ({ iteration }) => iteration === 3 },
    );
    expect(result).toMatchObject({ converged: true, restarts: { scheduled: 1 } });
  });

  it.each([NaN, Infinity])('count each step of a rule whose β is %d', (beta) => {
    const result = run('none', defineBeta({ id: 'broken', beta: () => beta }));
    expect(result.restarts).toEqual({ scheduled: 0, safeguard: 10 });
  });
});

describe('misuse', () => {
  it.each<any>([
    [rosenbrock, [], {}, RangeError, /x0 must be an array that is not empty/],
    [rosenbrock, [1, NaN], {}, RangeError, /x0\[1\] must be a finite number, but got NaN/],
    [rosenbrock, ['1', 2], {}, TypeError, /x0\[0\].*"1"/],
    [rosenbrock, 3, {}, TypeError, /x0 must be an array/],
    [{ f() {} }, x0, {}, TypeError, /objective must be.*\[f\]/],
    [null, x0, {}, TypeError, /objective must be.*null/],
    [() => {}, x0, {}, TypeError, /value must be a number, but got undefined/],
    [async () => 1, x0, {}, TypeError, /minimizeAsync/],
    [{ ...rosenbrock, gradient: () => [1] }, x0, {}, RangeError, /length 2.*length 1/],
    [{ ...rosenbrock, gradient: () => [1, null] }, x0, {}, TypeError, /Entry 1.*null/],
    [rosenbrock, x0, { tol: 1 }, TypeError, /Unknown option tol.*gradientTolerance/],
    [rosenbrock, x0, { method: 'hs' }, TypeError, /method must be a rule.*"hs"/],
    [rosenbrock, x0, { lineSearch: armijo }, TypeError, /result of strongWolfe\(\)/],
    [rosenbrock, x0, { restart: ['powel'] }, TypeError, /restart must be/],
    [rosenbrock, x0, { gradientTolerance: -1 }, RangeError, /from 0, but got -1/],
    [rosenbrock, x0, { maxIterations: 1.5 }, RangeError, /whole number/],
    [rosenbrock, x0, { memory: 1001 }, RangeError, /0 to 1000/],
    [rosenbrock, x0, { memory: 3, method: rule('hs') }, RangeError, /method hs, memory/],
    [rosenbrock, x0, null, TypeError, /options must be an object/],
  ])('is refused, case %#', (f, start, options, kind, message) => {
    expect(() => minimize(f, start, options)).toThrow(kind);
    expect(() => minimize(f, start, options)).toThrow(message);
  });

  it("ends a user's line search that never would", () => {
    const lineSearch = {
      *search() {
        for (let step = 1; ; step++) yield step;
      },
    };
    expect(minimize(rosenbrock, x0, { lineSearch }).status).toBe('stalled');
  });
});
