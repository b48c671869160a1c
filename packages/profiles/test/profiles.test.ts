import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  costTable,
  dataProfile,
  performanceProfile,
  selectMethods,
  summarize,
  type Run,
  type Steps,
} from '../src/index.ts';
import { F, runsOf } from './runs.ts';

const profileOf = (costs: Record<string, number[]>) => performanceProfile(costTable(runsOf(costs)));
const at = (steps: Steps, x: number) => steps.findLast(([from]) => from <= x)![1];

describe('a performance profile', () => {
  it('stays at the share solved for a method that fails', () => {
    expect(profileOf({ A: [1, F], B: [2, 3] })).toEqual({
      metric: 'iterations',
      problems: 2,
      solvers: [
        { name: 'A', solved: 1, wins: 1, profile: [[1, 0.5]] },
        {
          name: 'B',
          solved: 2,
          wins: 1,
          profile: [
            [1, 0.5],
            [2, 1],
          ],
        },
      ],
    });
  });

  it('ties two costs of 0, and shifts no other cost', () => {
    expect(profileOf({ A: [0, 1], B: [0, 2] }).solvers).toMatchObject([
      { wins: 2, profile: [[1, 1]] },
      {
        wins: 1,
        profile: [
          [1, 0.5],
          [2, 1],
        ],
      },
    ]);
  });

  it('lets a cost of 0 win, counts its rival as solved, and states the rule', () => {
    expect(profileOf({ A: [0], B: [5] }).solvers).toMatchObject([
      { solved: 1, wins: 1 },
      {
        solved: 1,
        wins: 0,
        profile: [
          [1, 0],
          [10, 1],
        ],
      },
    ]);
    expect(profileOf({ A: [0], B: [0.01] }).solvers[1].profile).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(summarize(runsOf({ A: [0], B: [5] })).cautions.join()).toContain('0 counts as half');
  });

  it.each(['iterations', 'evaluations', 'time'])(
    'gives an early failure no win in %s',
    (metric) => {
      const runs: Run[] = [
        {
          problem: 'p',
          method: 'A',
          solved: false,
          iterations: 1,
          valueEvaluations: 2,
          seconds: 0.01,
        },
        {
          problem: 'p',
          method: 'B',
          solved: true,
          iterations: 90,
          valueEvaluations: 200,
          seconds: 1,
        },
      ];
      expect(performanceProfile(costTable(runs, metric)).solvers).toMatchObject([
        { solved: 0, wins: 0, profile: [[1, 0]] },
        { solved: 1, wins: 1, profile: [[1, 1]] },
      ]);
    },
  );

  it('keeps in the total a problem that every method fails, and says so', () => {
    const costs = { A: [1, F], B: [1, F] };
    expect(profileOf(costs)).toMatchObject({
      problems: 2,
      solvers: [{ wins: 1, profile: [[1, 0.5]] }, {}],
    });
    expect(summarize(runsOf(costs)).cautions).toEqual([
      'No method solved 1 problem: p1. It stays in the total.',
    ]);
  });

  it('computes the ratios again without a method that is left out', () => {
    const table = costTable(runsOf({ A: [1, 1], B: [2, 9], C: [4, 3] }));
    expect(performanceProfile(selectMethods(table, ['B', 'C'])).solvers).toMatchObject([
      {
        wins: 1,
        profile: [
          [1, 0.5],
          [3, 1],
        ],
      },
      {
        wins: 1,
        profile: [
          [1, 0.5],
          [2, 1],
        ],
      },
    ]);
  });

  const cost = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constant(F));
  const rows = fc.array(fc.tuple(cost, cost, cost), { minLength: 1, maxLength: 20 });
  const byMethod = (table: number[][]) =>
    Object.fromEntries([...'ABC'].map((name, m) => [name, table.map((row) => row[m])]));

  it('equals its definition at every τ', () => {
    const property = fc.property(rows, fc.integer({ min: 4, max: 50 }), (table, quarters) => {
      profileOf(byMethod(table)).solvers.forEach(({ profile }, m) => {
        const within = table.filter(
          (row) => row[m] < F && 4 * row[m] <= quarters * Math.min(...row),
        );
        expect(at(profile, quarters / 4)).toBe(within.length / table.length);
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it("depends neither on the problems' order nor on each one's unit", () => {
    const property = fc.property(rows, (table) => {
      const scaled = table.map((row, i) => row.map((each) => each * 2 ** (i - 9))).reverse();
      expect(profileOf(byMethod(scaled))).toEqual(profileOf(byMethod(table)));
    });
    fc.assert(property, { seed: 1 });
  });
});

it('measures a data profile in units of n + 1', () => {
  const table = costTable(runsOf({ A: [30, 30, F, 20] }, (i) => ({ n: [2, 9, 4, 1][i] })));
  expect(dataProfile(table)).toEqual([
    {
      name: 'A',
      profile: [
        [0, 0],
        [3, 0.25],
        [10, 0.75],
      ],
    },
  ]);
  expect(() => dataProfile(costTable(runsOf({ A: [1] })))).toThrow('needs the n of p0');
});

it('adds both counts for the evaluations, and takes each size and start as a problem', () => {
  const run = {
    problem: 'p',
    method: 'A',
    solved: true,
    valueEvaluations: 5,
    gradientEvaluations: 3,
  };
  const runs = [
    { ...run, n: 2 },
    { ...run, n: 4 },
    { ...run, n: 4, start: 1 },
  ];
  expect(costTable(runs)).toMatchObject({ metric: 'evaluations', costs: [[8, 8, 8]] });
});

it('refuses runs that cannot be compared', () => {
  const runs = runsOf({ A: [1] });
  expect(() => costTable([])).toThrow('no runs');
  expect(() => costTable([...runs, ...runs])).toThrow('A has two runs on p0');
  expect(() => costTable(runsOf({ A: [-1] }))).toThrow('at least 0, but is -1');
  expect(() => costTable(runs, 'time')).toThrow('They have: iterations');
  expect(() => selectMethods(costTable(runs), ['B'])).toThrow('no method "B"');
});
