import type { Task } from '../task.ts';
import { differentiate, estimate, type Section } from './differentiate.ts';

/** A slope that a gradient claims, beside the one that the values show. */
export interface Comparison {
  analytic: number;
  numeric: number;
  /** They differ by more than the differences' own error can explain. */
  isWrong: boolean;
}

/**
 * Judges a claimed slope, along a variable of this `size` in a point whose largest entry is `reach`.
 * A relative difference up to `tolerance` passes, and so do noise and a kink.
 */
export function* compareSlope(
  phi: Section,
  point: { value: number; at: number; size: number; reach: number },
  analytic: number,
  tolerance: number,
): Task<Comparison> {
  const { value, at, size, reach } = point;
  const first = yield* differentiate(phi, value, at, size, 0.1 * tolerance * Math.abs(analytic));
  const numeric = first.slope;
  const excess =
    Math.abs(analytic - numeric) -
    tolerance * Math.abs(numeric) -
    // The gradient has rounding of its own, as if x were a little off.
    1e-12 * reach * Math.abs(first.curvature);
  let isWrong = excess > 4 * first.error;
  if (isWrong && !first.isFlat) {
    const second = yield* estimate(phi, value, at, 2.3 * first.step);
    isWrong = excess > 2 * second.error + 4 * Math.abs(second.slope - numeric);
  }
  return { analytic, numeric, isWrong };
}
