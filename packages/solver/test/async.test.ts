import { describe, expect, it } from 'vitest';
import { minimize, minimizeAsync } from '../dist/index.js';
import { hardCases } from './hard-cases.ts';
import { rosenbrock, rule, tridiagonal } from './objectives.ts';

const promising = (functions) =>
  Object.fromEntries(
    Object.keys(functions).map((name) => [
      name,
      async (x, g) => (await null, functions[name](x, g)),
    ]),
  );

describe('minimizeAsync', () => {
  it.each(Object.entries(hardCases))('is minimize, on %s', async (_, { f, x0, options }) => {
    for (const functions of [f, { value: f.value }]) {
      for (const method of [undefined, rule('hz+')]) {
        const settings = { ...options, method, maxEvaluations: 2000 };
        const expected = minimize(functions, x0, settings);
        expect(await minimizeAsync(promising(functions), x0, settings)).toEqual(expected);
      }
    }
  });

  it.each([4, 100])('runs several solves side by side, n = %i', async (n) => {
    const objectives = [3, 4, 5].map((diagonal) => tridiagonal(() => diagonal));
    const x0 = Array(n).fill(1);
    const results = await Promise.all(objectives.map((f) => minimizeAsync(promising(f), x0)));
    expect(results).toEqual(objectives.map((f) => minimize(f, x0)));
  });

  it('lets a timer abort a run whose objective never waits', async () => {
    const endless = { method: rule('steepest-descent'), gradientTolerance: 0, maxIterations: 1e9 };
    const options = { ...endless, signal: AbortSignal.timeout(1) };
    const result = await minimizeAsync(
      tridiagonal(() => 2),
      Array(5000).fill(0),
      options,
    );
    expect(result.status).toBe('aborted');
  });

  it("rejects with misuse, and with the objective's own error", async () => {
    await expect(minimizeAsync(rosenbrock, [])).rejects.toThrow(RangeError);
    const error = new Error('mine');
    await expect(minimizeAsync(() => Promise.reject(error), [1])).rejects.toBe(error);
  });
});
