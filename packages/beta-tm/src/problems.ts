import type { Experiment } from '@cg/betas';

type Row = Extract<Experiment['problems'], unknown[]>[number];

const ALL_SIZES = [2, 10, 100, 1000];

/** A start that is one number is that number in every entry. */
function row(name: string, id: string, dims: number[], starts: (number | number[])[]): Row {
  return { name, id, dims, starts: starts.map((start) => [start].flat()) };
}

/** Table 3, with its names spelled out. */
export const problems: Row[] = [
  row('Six Hump', 'six-hump-camel', [2], [0.5, 8, 40]),
  row(
    'Three Hump',
    'three-hump-camel',
    [2],
    [
      [-1, 1],
      [1, -1],
      [2, -2],
    ],
  ),
  row('Quadratic QF1', 'quadratic-qf1', [2], [3, 5, 10]),
  row('Diagonal 2', 'diagonal-2', [2], [1, 5, 15]),
  row('Leon', 'leon', [2], [2, 4, 8]),
  row('Matyas', 'matyas', [2], [5, 10, 15]),
  row('Booth', 'booth', [2], [10, 25, 100]),
  row('Raydan', 'raydan-1', [2], [3, 13, 23]),
  row('Zettl', 'zettl', [2], [5, 20, 50]),
  row('Treccani', 'treccani', [2], [5, 10, 50]),
  row('Extended Wood', 'extended-wood', [4], [5, 20, 30]),
  row('Colville', 'colville', [4], [2, 4, 10]),
  row('Hager', 'hager', [2], [7, 15, 20]),
  row('Extended Penalty', 'extended-penalty', [2], [40, 80, 100]),
  row('Dixon & Price', 'dixon-price', [2, 4], [6, 30, 125]),
  row('ARWHEAD', 'arwhead', [2, 10], [8, 24, 48]),
  row('QUARTC', 'quartc', [2, 10], [8, 16, 30]),
  row('Quadratic QF2', 'quadratic-qf2', [2, 10], [4, 40, 80]),
  row('Extended Quadratic Penalty QP2', 'extended-qp2', [2, 10], [10, 20, 30]),
  row('Extended Powell', 'extended-powell', [100, 1000], [2, 4, 8]),
  row('Generalized Tridiagonal 1', 'generalized-tridiagonal-1', [2, 10], [3, 21, 90]),
  row('Generalized Tridiagonal 2', 'generalized-tridiagonal-2', [10, 100], [15, 30, 150]),
  row('Rosenbrock', 'extended-rosenbrock', ALL_SIZES, [3, 15, 75]),
  row('Shallow', 'shallow', ALL_SIZES, [-2, 12, 200]),
  row('Extended White & Holst', 'extended-white-holst', ALL_SIZES, [-3, 6, 10]),
  row('Extended Freudenstein & Roth', 'extended-freudenstein-roth', ALL_SIZES, [2, 25, 30]),
  row('Extended Beale', 'extended-beale', ALL_SIZES, [-1, 7, 11]),
  row('Perturbed Quadratic', 'perturbed-quadratic', ALL_SIZES, [1, 5, 10]),
  row('Extended Tridiagonal 1', 'extended-tridiagonal-1', ALL_SIZES, [25, 50, 75]),
  row('Diagonal 4', 'diagonal-4', ALL_SIZES, [1, 20, 40]),
  row('Extended Himmelblau', 'extended-himmelblau', ALL_SIZES, [10, 50, 125]),
  row('FLETCHCR', 'fletchcr', ALL_SIZES, [12, 15, 35]),
  row('Extended DENSCHNB', 'extended-denschnb', ALL_SIZES, [5, 30, 50]),
  row('Extended Block Diagonal BD1', 'extended-bd1', ALL_SIZES, [1, 5, 10]),
  row('Generalized Quartic', 'generalized-quartic', ALL_SIZES, [7, 70, 140]),
  row('Sum Squares', 'sum-squares', ALL_SIZES, [1, 5, 10]),
];
