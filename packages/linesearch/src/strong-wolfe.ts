import { cubicMinimiser, parabolaMinimiser, secantRoot } from './interpolation.ts';
import type { Line, Search, Trial } from './line-search.ts';
import { configure, type BuiltInSearch, type Constants, type WolfeOptions } from './options.ts';
import { StepGuard } from './step-guard.ts';
import { decreases, origin, relative } from './trial.ts';

/** The four cases of Moré and Thuente's section 4. `other` is the bracket's far end, if any. */
function propose(best: Trial, trial: Trial, other: Trial | undefined): number {
  const cubic = cubicMinimiser(best, trial);
  if (trial.value > best.value) {
    const parabola = parabolaMinimiser(best, trial);
    const cubicIsNearer = Math.abs(cubic - best.step) < Math.abs(parabola - best.step);
    return cubicIsNearer ? cubic : 0.5 * (cubic + parabola);
  }

  const secant = secantRoot(best, trial);
  const cubicIsFarther = Math.abs(cubic - trial.step) >= Math.abs(secant - trial.step);
  if (Math.sign(trial.slope) !== Math.sign(best.slope)) return cubicIsFarther ? cubic : secant;

  if (Math.abs(trial.slope) >= Math.abs(best.slope)) {
    return other ? cubicMinimiser(trial, other) : NaN;
  }
  const cubicIsAhead = cubic > trial.step === trial.step > best.step;
  if (!other) return cubicIsAhead && cubicIsFarther ? cubic : secant;
  const step = cubicIsAhead && !cubicIsFarther ? cubic : secant;
  const limit = trial.step + 0.66 * (other.step - trial.step);
  return trial.step > best.step ? Math.min(step, limit) : Math.max(step, limit);
}

/** The point on φ(α) − tilt·α. */
function tilted({ step, value, slope }: Trial, tilt: number): Trial {
  return { step, value: value - tilt * step, slope: slope - tilt };
}

function* search(line: Line, step: number, constants: Constants<'delta' | 'sigma'>): Search {
  const { delta, sigma, maxTrials } = constants;
  const guard = new StepGuard();
  let best = origin(line);
  let other: Trial | undefined;

  for (let trials = 0; trials < maxTrials && step > 0; trials++) {
    const trial = yield step;
    if (guard.isBottomless(trial)) break;
    const point = relative(line, trial);
    const isLowEnough = decreases(line, point, delta);
    if (isLowEnough && Math.abs(point.slope) <= -sigma * line.slope) return step;

    // A point that is lower, but not by enough, is judged on the paper's auxiliary function ψ.
    const tilt = !isLowEnough && point.value <= best.value ? delta * line.slope : 0;
    const from = tilted(best, tilt);
    const to = tilted(point, tilt);
    const proposal = propose(from, to, other && tilted(other, tilt));
    if (to.value > from.value) {
      other = point;
    } else {
      if (to.slope > 0 === to.step > from.step) other = best;
      best = point;
    }
    step = other ? guard.between(best.step, other.step, proposal) : guard.beyond(step, proposal);
  }
  return guard.failure();
}

/**
 * Accepts φ(α) ≤ φ(0) + δαφ′(0) with |φ′(α)| ≤ σ|φ′(0)|. Defaults: δ = 10⁻⁴, σ = 0.1.
 *
 * J. J. Moré and D. J. Thuente, ACM Transactions on Mathematical Software 20 (1994), 286–307.
 * It departs from the paper in its bounds on each trial, and in tolerating rounding in φ.
 */
export function strongWolfe(options: WolfeOptions = {}): BuiltInSearch {
  // A very accurate search needs a smaller δ than the usual one.
  const sigma = options?.sigma ?? 0.1;
  const delta = sigma > 1e-4 ? 1e-4 : sigma / 10;
  return configure('strong-wolfe', { delta, sigma }, options, search);
}
