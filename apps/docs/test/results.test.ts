import { readFileSync } from 'node:fs';
import { createProblem, suites } from '@cg/problems';
import { readResults } from '@cg/profiles';
import { minimize } from '@cg/solver';
import { expect, test } from 'vitest';
import { findMethod } from '../src/methods.ts';
import { compare } from '../src/results/compare.ts';

const read = (bytes: Uint8Array) => readResults([{ name: 'results.csv', bytes }]).runs;

test('wins are counted again among the ticked methods, while the ranking keeps them all', () => {
  const runs = read(Buffer.from('problem,a,b,c\np,1,2,4\nq,1,4,2\nr,1,2,F'));
  const wins = (ticked?: string[]) =>
    compare({ runs, metric: 'cost', ticked, profile: 'performance' }).standings.map(
      ({ name, wins }) => [name, wins],
    );
  expect(wins()).toEqual([
    ['a', 3],
    ['b', 0],
    ['c', 0],
  ]);
  expect(wins(['b', 'c', 'gone'])).toEqual([
    ['a', undefined],
    ['b', 2],
    ['c', 1],
  ]);
  expect(wins([]).map(([, count]) => count)).toEqual([undefined, undefined, undefined]);
});

test.each(['default', 'lbfgs', 'hz+', 'prp+'])(
  'the stored results of %s are what the solver gives now (if not, run `npm run leaderboard`)',
  (id) => {
    const stored = read(
      readFileSync(new URL('../leaderboard/results.csv', import.meta.url)),
    ).filter(({ method }) => method === id);
    expect(stored.map(({ problem }) => problem).sort()).toEqual(suites.all.problems.toSorted());
    // These use only + and ×, which round alike on every machine.
    for (const name of ['extended-rosenbrock', 'extended-wood', 'extended-powell', 'tridia']) {
      const run = stored.find(({ problem }) => problem === name)!;
      const problem = createProblem(name, run.n);
      const { evaluations } = minimize(problem, problem.x0, {
        method: findMethod(id).method,
        gradientTolerance: 1e-6,
      });
      expect(evaluations).toEqual({
        value: run.valueEvaluations,
        gradient: run.gradientEvaluations,
      });
    }
  },
);
