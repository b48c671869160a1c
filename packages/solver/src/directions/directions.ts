import { euclideanNorm, maxNorm } from '@cg/linalg';
import type { BetaContext } from '@cg/betas';
import type { MinimizeOptions } from '../types.ts';
import type { Walk } from '../walk.ts';

/** A way to choose the walk's direction d. It has no guards: the driver has them. */
export interface Directions {
  /** g·d. */
  readonly slope: number;
  /** The α to try first. */
  readonly guess: number;
  /** Whether the walk's trial will do. Directions that know this spare most line searches. */
  accepts?(noise: number): boolean;
  /** Takes note of the step that was just accepted. */
  record(stepSize: number, iteration: number): void;
  /** That step, as a rule or a restart test sees it. */
  context(): BetaContext;
  /** Builds on that step. */
  next(): void;
  /** Forgets earlier directions, and heads along −g, preconditioned. */
  restart(): void;
}

export type Preconditioner = NonNullable<MinimizeOptions['preconditioner']>;

/** Writes Pg to `out` and returns g·Pg. Throws if that shows P not to be positive definite. */
export function precondition(walk: Walk, apply: Preconditioner, out: Float64Array): number {
  const { g } = walk.current;
  apply(g, out.fill(NaN));
  const product = walk.space.dot(g, out);
  if (product > 0 || maxNorm(g) === 0) return product;
  throw new RangeError(
    `The preconditioner must fill out, and be positive definite, but v·out was ${product}.`,
  );
}

/** With no step to go by: a share of x's size, or else of the way to f = 0. */
export function firstGuess({ current, d, scale }: Walk, slope: number, share: number): number {
  const byPoint = (share * maxNorm(current.x)) / maxNorm(d);
  const byValue = (share * Math.abs(current.value) * scale) / -slope;
  const isUsable = (step: number): boolean => step > 0 && step < Infinity;
  return isUsable(byPoint) ? byPoint : isUsable(byValue) ? byValue : 1 / euclideanNorm(d);
}
