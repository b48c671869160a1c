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
  /** Takes note of the step that was just accepted. */
  record(stepSize: number, iteration: number): void;
  /** That step, as a rule or a restart test sees it. */
  context(): BetaContext;
  /** Builds on that step. */
  next(): void;
  /** Forgets earlier directions, and heads along −g, preconditioned. */
  restart(): void;
}

/** Directions that know a good step when they see one, which spares most line searches. */
export interface Judge extends Directions {
  /** Whether the walk's trial will do. If not, `guess` may become a better one. */
  accepts(noise: number): boolean;
}

export type Preconditioner = NonNullable<MinimizeOptions['preconditioner']>;

/** Writes Pg to `out`. Throws if g·Pg shows P not to be positive definite. */
export function precondition(walk: Walk, apply: Preconditioner, out: Float64Array): void {
  const { g } = walk.current;
  apply(g, out.fill(NaN));
  const product = walk.space.dot(g, out);
  if (product > 0 || maxNorm(g) === 0) return;
  throw new RangeError(
    `The preconditioner must fill out, and be positive definite, but v·out was ${product}.`,
  );
}

/** With no step to go by: a hundredth of x's size, or else of the way to f = 0. */
export function firstGuess({ current, d, scale }: Walk, slope: number): number {
  const byPoint = (0.01 * maxNorm(current.x)) / maxNorm(d);
  const byValue = (0.01 * Math.abs(current.value) * scale) / -slope;
  const isUsable = (step: number): boolean => step > 0 && step < Infinity;
  return isUsable(byPoint) ? byPoint : isUsable(byValue) ? byValue : 1 / euclideanNorm(d);
}
