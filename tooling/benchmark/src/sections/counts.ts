import { lbfgs } from '@cg/solver';
import { compare, cost, recordedCosts, standInCost } from '../costs.ts';
import type { Case } from '../problems/case.ts';
import { fields } from '../problems/fields.ts';
import { fits } from '../problems/fits.ts';
import { learning } from '../problems/learning.ts';
import { catalogue, rescaled, rotated, startedFurther } from '../problems/variants.ts';
import type { Table } from '../table.ts';

/** Evaluations on the catalogue, against CG_DESCENT's with memory 11. */
export function onCatalogue(): Table {
  const suites = [catalogue(1000), catalogue(10_000).filter(({ x0 }) => x0.length > 1000)];
  const solvers: Record<string, (cases: Case[]) => number[]> = {
    '**Default**': (cases) => cases.map((problem) => cost(problem)),
    '`memory: 0`': (cases) => cases.map((problem) => cost(problem, { memory: 0 })),
    '`method: lbfgs`': (cases) => cases.map((problem) => cost(problem, { method: lbfgs })),
    'CG_DESCENT, memory 11 (recorded)': (cases) => recordedCosts('cg-descent-mem11', cases),
    'CG_DESCENT, memory 0 (recorded)': (cases) => recordedCosts('cg-descent-mem0', cases),
    'SciPy L-BFGS-B (recorded)': (cases) => recordedCosts('scipy-lbfgsb', cases),
    'SciPy CG (recorded)': (cases) => recordedCosts('scipy-cg', cases),
  };
  const rows = Object.entries(solvers).map(([name, costs]) => [
    name,
    ...suites.flatMap((cases) => {
      const { solved, ratio } = compare(costs(cases), recordedCosts('cg-descent-mem11', cases));
      return [`${solved} of ${cases.length}`, ratio.toFixed(2)];
    }),
  ]);
  return [['Solver', 'Solved, n = 1000', 'Cost', 'Solved, n = 10,000', 'Cost'], ...rows];
}

/** Seeds that played no part in choosing the solver's constants. */
const SEED = 9001;

/** Five rotations, since many problems share a start, and one seed turns them all alike. */
const rotations = (n: number): Case[] =>
  [0, 1, 2, 3, 4].flatMap((k) => catalogue(n).map((base) => rotated(base, SEED + k)));

/** Evaluations on other problems, against a stand-in for CG_DESCENT and against L-BFGS. */
export function offCatalogue(): Table {
  const suites: Record<string, Case[]> = {
    'Badly scaled fits, n ≤ 8': fits(SEED),
    'Regression and learning': learning(SEED),
    'Surfaces and other fields': fields(SEED),
    'Catalogue, n = 100, rotated': catalogue(100).map((base) => rotated(base, SEED)),
    'Catalogue, n = 100, rescaled': catalogue(100).map((base) => rescaled(base, SEED)),
    'Catalogue, n = 100, from 10·x₀': catalogue(100).map((base) => startedFurther(base, 10)),
    'Catalogue, n = 100, from 100·x₀': catalogue(100).map((base) => startedFurther(base, 100)),
    'Catalogue, n = 8, rotated': rotations(8),
    'Catalogue, n = 20, rotated': rotations(20),
  };
  const rows = Object.entries(suites).map(([name, cases]) => {
    const own = cases.map((problem) => cost(problem));
    const { solved, lost, ratio } = compare(own, cases.map(standInCost));
    const textbook = compare(
      own,
      cases.map((problem) => cost(problem, { method: lbfgs })),
    );
    return [
      name,
      `${solved} of ${cases.length}`,
      lost.map((k) => cases[k].id).join(', ') || 'none',
      ratio.toFixed(2),
      textbook.ratio.toFixed(2),
    ];
  });
  return [
    ['Problems', 'Solved', 'Lost to the stand-in', 'Cost, to the stand-in', 'To L-BFGS'],
    ...rows,
  ];
}

/** How the stand-in compares with the real thing, where both are known. */
export function standIn(): Table {
  const cases = catalogue(1000);
  const { solved, ratio } = compare(
    cases.map(standInCost),
    recordedCosts('cg-descent-mem11', cases),
  );
  return [
    ['On the catalogue, n = 1000', 'Solved', 'Cost, to CG_DESCENT'],
    ['The stand-in', `${solved} of ${cases.length}`, ratio.toFixed(2)],
  ];
}
