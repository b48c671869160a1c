import type { Outcome, Trial } from './line-search.ts';

/** A value below this is taken for −∞, and a step above it for +∞. */
const HUGE = 1e300;

/** 10, 100, 10⁴, … up to 10³²: a few of these factors cross the whole range of doubles. */
function accelerating(count: number): number {
  return 10 ** (2 ** Math.min(count, 5));
}

/**
 * Keeps one search's trials making progress, whatever interpolation proposes and however far the
 * first step is from the right scale. Its methods return NaN when no step is left to try.
 */
export class StepGuard {
  private expansions = 0;
  private retreats = 0;
  private width = Infinity;
  private previousWidth = Infinity;
  private bottomless = false;

  /** Notes a trial, and says whether it shows that φ has no lower bound. */
  isBottomless(trial: Trial): boolean {
    this.bottomless ||= trial.value < -HUGE;
    return trial.value < -HUGE && trial.value > -Infinity;
  }

  /** The outcome of a search that found no acceptable step. */
  failure(): Outcome {
    return this.bottomless ? 'unbounded' : 'failed';
  }

  /** A step past `step`, while no minimum is bracketed. */
  beyond(step: number, proposal: number): number {
    if (step >= HUGE) {
      this.bottomless = true;
      return NaN;
    }
    const count = this.expansions++;
    if (count >= 6) return Math.min(step * accelerating(count - 6), HUGE);
    if (!(proposal > step)) return 5 * step;
    return Math.min(Math.max(proposal, (1.1 + 0.5 * count) * step), 100 * step);
  }

  /** A step strictly between the ends of a bracket, given in either order. */
  between(a: number, b: number, proposal: number): number {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    const step = low === 0 ? this.retreat(high, proposal) : this.narrow(low, high, proposal);
    return step > low && step < high ? step : NaN;
  }

  /** Every trial so far was too long. */
  private retreat(high: number, proposal: number): number {
    const count = this.retreats++;
    const isInside = proposal > 0 && proposal < high;
    // After a huge value, interpolation can propose a step too short to change anything.
    const step = isInside ? Math.max(proposal, 1e-6 * high) : 0.1 * high;
    return count < 2 ? step : Math.min(step, high / accelerating(count - 2));
  }

  /** Bisects when two trials have not taken a third off the bracket. */
  private narrow(low: number, high: number, proposal: number): number {
    const width = Math.log1p((high - low) / low);
    const isSlow = width > 0.66 * this.previousWidth;
    this.previousWidth = this.width;
    this.width = width;
    if (!isSlow && proposal > low && proposal < high) return proposal;
    return high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : 0.5 * (low + high);
  }
}
