import { minimize } from '@cg/solver';
import { fmin } from '../fmin.ts';
import { leastTime } from '../measure.ts';
import { compiled, scipy, type Program } from '../peers.ts';
import { cheap, copyOf, costly, start, type Combined } from '../problems/timed.ts';
import { figure, type Table } from '../table.ts';

const SIZES = [2, 1e3, 1e5, 1e6, 1e7];

/** A solver in this process, as a program. `solve` returns the max-norm that it reached. */
function local(objective: Combined, solve: (f: Combined, x0: number[]) => number): Program {
  const own = copyOf(objective);
  return (_name, n) => {
    const x0 = start(+n);
    let norm = NaN;
    return [leastTime(() => (norm = solve(own, x0))), norm];
  };
}

/** Milliseconds for a whole solve, by each solver at each size. */
export function solveTimes(name: 'cheap' | 'costly'): Table {
  const objective = { cheap, costly }[name];
  const solvers: Record<string, Program | undefined> = {
    '**Default**': local(objective, (f, x0) => minimize({ valueAndGradient: f }, x0).gradientNorm),
    '`memory: 0`': local(
      objective,
      (f, x0) => minimize({ valueAndGradient: f }, x0, { memory: 0 }).gradientNorm,
    ),
    fmin: local(objective, (f, x0) => {
      // It never gives up by itself, and its own limit is 20n.
      const { fxprime } = fmin.conjugateGradient(f, x0, { maxIterations: 50 });
      return fxprime.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
    }),
    'liblbfgs (C)': compiled('liblbfgs', 'a C compiler and liblbfgs-dev', '-llbfgs'),
    'GSL `conjugate_pr` (C)': compiled('gsl', 'a C compiler and libgsl-dev', '-lgsl', '-lgslcblas'),
    'SciPy L-BFGS-B': scipy('L-BFGS-B'),
    'SciPy CG': scipy('CG'),
  };
  const rows = Object.entries(solvers).map(([solver, run]) => {
    let last = 0;
    const cells = SIZES.map((n) => {
      if (!run) return 'skipped';
      if (last > 6000) return 'not run';
      const [time, norm] = run(name, n);
      last = time;
      return figure(time) + (norm <= 1e-6 ? '' : '†');
    });
    return [solver, ...cells];
  });
  return [['Milliseconds', ...SIZES.map((n) => `n = ${n.toLocaleString('en')}`)], ...rows];
}
