import { execFileSync } from 'node:child_process';
import { compileObjective } from '@cg/formula';
import { createProblem } from '@cg/problems';
import { bundleSize } from '../bundle-size.ts';
import { leastTimes } from '../measure.ts';
import { fromPackage, scratchFolder } from '../paths.ts';
import { figure, type Table } from '../table.ts';

const node =
  (...args: string[]) =>
  () =>
    execFileSync(process.execPath, args, { stdio: 'pipe' });
const cg = (words: string, ...more: string[]): (() => unknown) =>
  node(fromPackage('../../apps/cli/dist/cg.js'), ...words.split(' '), ...more);

const row = (name: string, time: number, rival: string, rivalTime: number): string[] => [
  name,
  figure(time),
  `${figure(rivalTime)} ${rival}`,
  (time / rivalTime).toFixed(2),
];
const HEADING = ['Milliseconds', 'Measured', 'Beside', 'Ratio'];

export function size(): Table {
  const kilobytes = (names: string): string => (bundleSize(names) / 1000).toFixed(2);
  return [
    ['With one rule', 'kB'],
    ['`minimize`', kilobytes('{ minimize }')],
    ['Every export of the solver', kilobytes('*')],
  ];
}

export function tools(): Table {
  const n = 1e6;
  const typed = compileObjective('sum(i, 1, n-1, 100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2)', { n });
  const written = createProblem('generalized-rosenbrock', n);
  const [x, g] = [written.x0, new Float64Array(n)];
  const [formula, hand] = leastTimes(
    100,
    () => typed.valueAndGradient(x, g),
    () => written.valueAndGradient(x, g),
  );
  const [bare, help, solve] = leastTimes(
    20,
    node('-e', '0'),
    cg('--help'),
    cg('solve extended-rosenbrock -n 2'),
  );
  return [
    HEADING,
    row('A formula’s value and gradient, n = 10⁶', formula, 'written by hand', hand),
    row('`cg --help`', help, 'for `node -e 0`', bare),
    row('`cg solve`, n = 2', solve, 'for `node -e 0`', bare),
  ];
}

export function threads(): Table {
  const campaign =
    'bench --methods hs,dy,prp+,hz+ --suite all --dims 1000,2000,4000 --no-report --jobs';
  const on = (jobs: string) => () => cg(campaign, jobs, '--out', scratchFolder())();
  const [one, two] = leastTimes(2, on('1'), on('2'));
  return [HEADING, row('A campaign on one thread', one, 'on two', two)];
}
