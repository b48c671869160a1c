import type { Line, LineSearch, Outcome } from '@cg/linesearch';
import type { Judge } from './directions/directions.ts';
import { misuse } from './misuse.ts';
import type { Noise } from './noise.ts';
import type { Task } from './task.ts';
import type { Walk } from './walk.ts';

/** Ends a search of the user's own that never would. */
const MAX_TRIALS = 10_000;

/** Serves a line search's probes. After an accepted step, the walk's trial is the point reached. */
export function* search(
  lineSearch: LineSearch,
  line: Line,
  walk: Walk,
  judge: Judge | undefined,
  noise: Noise,
): Task<Outcome> {
  const { scale, products } = walk;
  let probes = lineSearch.search(line);
  let next = probes.next();

  for (let trials = 0; trials < MAX_TRIALS; trials++) {
    const asked = next.value;
    if (asked === 'failed' || asked === 'unbounded') return asked;
    const step = typeof asked === 'number' ? asked : asked?.valueAt;
    if (typeof step !== 'number') throw misuse("A line search's step", 'a number', asked);
    if (!(step > 0 && step < Infinity)) break;

    const pending = walk.probe(step, typeof asked === 'number');
    if (pending) yield pending;
    const value = walk.trial.value * scale;
    if (judge?.accepts(line.noise) || next.done) {
      const hasMoved = products.yy > 0 || value !== line.value;
      return hasMoved && Number.isFinite(value + products.gd) ? step : 'failed';
    }
    const trial = { step, value, slope: products.gd };
    // The error in an interpolated value is not noise.
    if (walk.current.isEvaluated && noise.learn(line, trial, scale)) {
      line = { ...line, noise: noise.at(walk.current.value) * scale };
      probes = lineSearch.search(line);
      next = probes.next();
    } else {
      next = probes.next(trial);
    }
  }
  return 'failed';
}
