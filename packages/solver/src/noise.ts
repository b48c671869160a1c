import type { Line, Trial } from '@cg/linesearch';

/**
 * How far rounding may have moved a value of f. A sum of n terms accounts for some. Terms that
 * cancel leave more, which shows when a value and the slopes around it cannot both be right.
 */
export class Noise {
  private readonly relative: number;
  private learned = 0;
  private largestValue = 0;
  /** The share of |f| that may be taken for noise, once the gradient is known to be right. */
  private trust = 0;

  constructor(n: number) {
    this.relative = Number.EPSILON * (16 + n);
  }

  at(value: number): number {
    const size = Math.abs(value);
    if (size > this.largestValue && size < Infinity) this.largestValue = size;
    return size < Infinity && this.relative * size > this.learned
      ? this.relative * size
      : this.learned;
  }

  /** The most that rounding could explain, if terms as large as any value so far cancel. */
  ceiling(): number {
    return Math.max((1e-12 + this.relative) * this.largestValue, this.learned);
  }

  /** Allows for values as coarse as single precision. */
  loosen(): void {
    this.trust = 1e-5;
  }

  /** Says whether this trial has shown more noise than its line allows for. */
  learn(line: Line, { step, value, slope }: Trial, scale: number): boolean {
    const change = value - line.value;
    const unexplained = Math.abs(change - 0.5 * step * (line.slope + slope));
    if (!(unexplained > line.noise)) {
      if (change !== 0 && unexplained < 0.01 * this.learned * scale) this.learned /= 2;
      return false;
    }
    const explicable = step * Math.max(-line.slope, Math.abs(slope));
    const { largestValue, trust } = this;
    const limit = Math.max(
      (1e-12 + 1e-3 * trust) * largestValue * scale,
      trust * Math.abs(line.value),
    );
    if (unexplained > limit || (change !== 0 && unexplained < 4 * explicable)) return false;
    this.learned = (4 * unexplained) / scale;
    return true;
  }
}
