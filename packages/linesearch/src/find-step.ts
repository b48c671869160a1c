import type { LineSearch, Trial } from './line-search.ts';
import { isUsable } from './trial.ts';

/** Where a search ended: at the accepted step, or else at the lowest point that it saw. */
export interface StepResult extends Trial {
  readonly status: 'accepted' | 'failed' | 'unbounded';
  /** Every evaluation after the one at 0, in order. */
  readonly trials: Trial[];
}

/** Runs a line search on a function of one variable, from 0. */
export function findStep(
  lineSearch: LineSearch,
  phi: (step: number) => { value: number; slope: number },
  guess = 1,
): StepResult {
  const evaluate = (step: number): Trial => {
    const { value, slope } = phi(step);
    return { step, value, slope };
  };
  const start = evaluate(0);
  const { value, slope } = start;
  if (!isUsable(start) || slope >= 0) {
    throw new RangeError(
      `Expected a finite value and a negative slope at 0, but got ${value} and ${slope}.`,
    );
  }
  if (!(guess > 0 && guess < Infinity)) {
    throw new RangeError(`The guess must be positive and finite, but got ${guess}.`);
  }

  const trials: Trial[] = [];
  const trialAt = (step: number): Trial => {
    if (trials.at(-1)?.step !== step) trials.push(evaluate(step));
    return trials[trials.length - 1];
  };
  const noise = 16 * Number.EPSILON * Math.abs(value);
  const search = lineSearch.search({ value, slope, guess, noise, iteration: 0 });
  let next = search.next();
  while (!next.done) {
    next = search.next(trialAt(typeof next.value === 'number' ? next.value : next.value.valueAt));
  }

  if (typeof next.value === 'number') return { ...trialAt(next.value), status: 'accepted', trials };
  const lowest = trials.filter(isUsable).reduce((a, b) => (b.value < a.value ? b : a), start);
  return { ...lowest, status: next.value, trials };
}
