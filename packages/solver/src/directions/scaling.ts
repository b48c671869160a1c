import { maxNorm, type Products, type Workspace } from '@cg/linalg';
import type { Pair } from './pairs.ts';

/** The vectors that a scaling takes from the workspace. */
export const SCALING_VECTORS = 3;

/** Evidence, in the logarithm of the misfit, that it takes to change the diagonal. */
const CONVINCING = 0.5;
/** The share of the mean square that is added to each entry's. */
const FLOOR = 1e-12;

/**
 * Learns the variables' units, as a diagonal preconditioner D.
 *
 * The misfit of D to a pair is (s·D⁻¹s)(y·Dy)/(s·y)², which is 1 if s is parallel to Dy. Summed over
 * past pairs, s·D⁻¹s + y·Dy is least at D = √(Σs²/Σy²). That candidate is tried on each new pair
 * before it learns from it, and is adopted only when it keeps beating the diagonal in use. So a
 * problem that is well scaled, or badly scaled along no axis, is left alone.
 */
export class Scaling {
  diagonal: Float64Array | undefined;
  private buffer: Float64Array | undefined;
  /** The fading sums of s² and of y². */
  private sums: [Float64Array, Float64Array] | undefined;
  private readonly squares = { ss: NaN, yy: NaN };
  private seen = 0;
  private seenAtAdoption = 0;
  private forCandidate = 0;
  private forIdentity = 0;

  constructor(private readonly space: Workspace) {}

  /**
   * Takes the sizes of a start's entries for their units, if the gradient agrees. An entry may be
   * small by chance. In other units its derivative is large too, since xᵢgᵢ does not depend on them.
   */
  assumeFrom(x: Float64Array, g: Float64Array): void {
    const largest = maxNorm(x);
    let effect = 0;
    let steepest = 0;
    for (let i = 0; i < x.length; i++) {
      effect = Math.max(effect, Math.abs(x[i] * g[i]));
      if (x[i]) steepest = Math.max(steepest, Math.abs(g[i]));
    }
    if (10 * effect >= largest * steepest) return;
    const diagonal = this.adopt();
    for (let i = 0; i < x.length; i++) {
      diagonal[i] = x[i] ? Math.max((x[i] / largest) ** 2, 1e-16) : Math.min(largest ** -2, 1);
    }
  }

  /** After a restart: tries without the diagonal if there is one, and with it if not. */
  toggle(): void {
    this.diagonal = this.diagonal ? undefined : this.buffer;
  }

  /** Learns from the last step. Returns y·Dy, if there is a diagonal afterwards. */
  learn({ d, y, alpha }: Pair, { dy, yy }: Products): number {
    const { space, squares } = this;
    const dd = space.dot(d, d);
    const identity = Math.log((dd / dy) * (yy / dy));
    const inUse = this.diagonal ? this.misfit(d, y, dy, this.diagonal, undefined) : identity;
    let yDy = squares.yy;
    this.forIdentity = Math.max(0.8 * this.forIdentity + inUse - identity, 0) || 0;
    if (this.sums) {
      const gain = 0.8 * inUse - 0.05 - this.misfit(d, y, dy, this.sums[0], this.sums[1]);
      this.forCandidate = Math.max(0.8 * this.forCandidate + gain, 0) || 0;
    }

    // The sums remember about a third of the run. Their floor keeps idle variables' ratio finite.
    const [s2, y2] = (this.sums ??= [space.vector().fill(0), space.vector().fill(0)]);
    const keep = 1 - 1 / (3 + 0.3 * ++this.seen);
    space.addSquares(s2, keep, alpha / dy, d, (FLOOR * dd) / d.length);
    space.addSquares(y2, keep, 1 / (alpha * dy), y, (FLOOR * yy) / d.length);

    // A change of diagonal spoils conjugacy, so changes grow rarer as the run goes on.
    if (this.forCandidate > CONVINCING && this.seen >= 1.2 * this.seenAtAdoption) {
      const diagonal = this.adopt();
      for (let i = 0; i < d.length; i++) diagonal[i] = Math.sqrt(s2[i] / y2[i]);
      space.weightedSquares(d, y, diagonal, undefined, squares);
      yDy = squares.yy;
    } else if (this.forIdentity > CONVINCING) {
      this.diagonal = undefined;
    }
    return yDy;
  }

  private adopt(): Float64Array {
    this.seenAtAdoption = this.seen;
    this.forCandidate = this.forIdentity = 0;
    return (this.diagonal = this.buffer ??= this.space.vector());
  }

  private misfit(
    d: Float64Array,
    y: Float64Array,
    dy: number,
    a: Float64Array,
    b: Float64Array | undefined,
  ): number {
    const { squares } = this;
    this.space.weightedSquares(d, y, a, b, squares);
    return Math.log((squares.ss / dy) * (squares.yy / dy));
  }
}
