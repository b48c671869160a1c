import { cubicMinimiser, secantRoot } from './interpolation.ts';
import type { Line, Search, Trial } from './line-search.ts';
import { configure, type BuiltInSearch, type Constants, type SearchOptions } from './options.ts';
import { StepGuard } from './step-guard.ts';
import { origin, relative } from './trial.ts';

export interface ExactOptions extends SearchOptions {
  /** The search ends at |φ′(α)| ≤ tolerance·|φ′(0)|, if rounding does not end it first. */
  tolerance?: number;
}

/** In so narrow a bracket a smooth slope rises, so one that does not is rounding error. */
function isRounding(line: Line, short: Trial, point: Trial, long: Trial): boolean {
  const isNarrow = long.step - short.step < 1e-3 * long.step;
  const rises = short.slope < point.slope && point.slope < long.slope;
  return isNarrow && !rises && Math.abs(point.slope) < -1e-3 * line.slope;
}

function* search(line: Line, step: number, constants: Constants<'tolerance'>): Search {
  const { tolerance, maxTrials } = constants;
  const guard = new StepGuard();
  let short = origin(line);
  let long: Trial | undefined;
  let previous = short;

  for (let trials = 0; trials < maxTrials && step > 0; trials++) {
    const trial = yield step;
    if (guard.isBottomless(trial)) return 'unbounded';
    const point = relative(line, trial);
    const isLower = point.value < 0;
    if (isLower && Math.abs(point.slope) <= -tolerance * line.slope) return step;
    if (isLower && long && isRounding(line, short, point, long)) return step;

    if (isLower && point.slope < 0) short = point;
    else long = point;
    // Values lose half their digits near a minimum, so slopes alone place the last trials.
    let proposal = secantRoot(previous, point);
    if (long && !(long.value < 0 && proposal > short.step && proposal < long.step)) {
      proposal = long.value < 0 ? secantRoot(short, long) : cubicMinimiser(short, long);
    }
    const isSettled = Math.abs(proposal - step) <= 4 * Number.EPSILON * step;
    if (isLower && isSettled && Math.abs(point.slope) < -1e-3 * line.slope) return step;
    previous = point;
    step = long ? guard.between(short.step, long.step, proposal) : guard.beyond(step, proposal);
  }
  const isPinned = long && long.slope > 0 && long.step - short.step <= 1e-8 * short.step;
  return isPinned ? short.step : guard.failure();
}

/** Finds a local minimiser of φ, below φ(0), to rounding. Default tolerance: 10⁻¹³. */
export function exact(options: ExactOptions = {}): BuiltInSearch {
  return configure<'tolerance'>('exact', { tolerance: 1e-13, maxTrials: 150 }, options, search);
}
