import type { Trial } from './line-search.ts';

/** The local minimiser of the cubic through two values and slopes; NaN if it has none. */
export function cubicMinimiser(a: Trial, b: Trial): number {
  const width = b.step - a.step;
  const bend = a.slope + b.slope - (3 * (b.value - a.value)) / width;
  // Dividing by the largest term keeps the squares in range.
  const size = Math.max(Math.abs(bend), Math.abs(a.slope), Math.abs(b.slope));
  const discriminant = (bend / size) * (bend / size) - (a.slope / size) * (b.slope / size);
  const root = Math.sign(width) * size * Math.sqrt(discriminant);
  return a.step + width * ((root + bend - a.slope) / (b.slope - a.slope + 2 * root));
}

/** The stationary point of the parabola through a's value and slope, and b's value. */
export function parabolaMinimiser(a: Trial, b: Trial): number {
  const width = b.step - a.step;
  return a.step + 0.5 * width * (a.slope / (a.slope - (b.value - a.value) / width));
}

/** Where the line through the two slopes is zero. */
export function secantRoot(a: Trial, b: Trial): number {
  return a.step + (b.step - a.step) * (a.slope / (a.slope - b.slope));
}
