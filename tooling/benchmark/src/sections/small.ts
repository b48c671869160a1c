import { minimize } from '@cg/solver';
import { fmin } from '../fmin.ts';
import { leastTimes } from '../measure.ts';
import { bowl, cheap, copyOf, himmelblau } from '../problems/timed.ts';
import { figure, type Table } from '../table.ts';

const SOLVES = 100_000;

function keptKilobytes(): number {
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1000;
}

/** Milliseconds for many solves in two variables, from a grid of starts in [−2, 2]². */
export function smallSolves(): Table {
  const repeat = (solve: (x0: number[]) => unknown) => () => {
    for (let k = 0; k < SOLVES; k++) solve([(k % 400) / 100 - 1.995, (4 * k) / SOLVES - 2]);
  };
  const objectives = { Rosenbrock: cheap, 'A quadratic': bowl, Himmelblau: himmelblau };
  const rows = Object.entries(objectives).map(([name, objective]) => {
    const [valueAndGradient, forPeer] = [copyOf(objective), copyOf(objective)];
    const own = repeat((x0) => minimize({ valueAndGradient }, x0));
    const times = leastTimes(
      5,
      own,
      repeat((x0) => fmin.conjugateGradient(forPeer, x0)),
    );
    const before = keptKilobytes();
    own();
    return [name, ...times.map(figure), `${Math.round(keptKilobytes() - before)} kB`];
  });
  return [['Milliseconds', 'Default', 'fmin', 'Memory kept'], ...rows];
}
