import { maxNorm } from '@cg/linalg';
import { Stop } from './stop.ts';
import type { Walk } from './walk.ts';

const DEFAULT_TOLERANCE = 1e-6;

const CONVERGED = /* @__PURE__ */ new Stop('converged', 'The gradient is within the tolerance.');

export const UNBOUNDED = /* @__PURE__ */ new Stop(
  'unbounded',
  'The value falls without limit. Check its sign, or add a term that bounds it below.',
);

/** When a run is done, and what to call a run that can go no further. */
export class Goal {
  tolerance = NaN;
  private startValue = NaN;
  private startNorm = NaN;
  private startSize = NaN;

  constructor(
    private readonly walk: Walk,
    private readonly given: number | undefined,
  ) {}

  /** Sets the goal from the walk's current point, which is the start. */
  begin(): void {
    const { value, norm, x } = this.walk.current;
    this.tolerance = this.given ?? DEFAULT_TOLERANCE * Math.min(1, norm);
    this.startValue = value;
    this.startNorm = norm;
    this.startSize = maxNorm(x);
  }

  /** Whether a line search passed over a point that is clearly lower than the current one. */
  isOutdone(noise: number): boolean {
    const { current, best } = this.walk;
    const size = Math.max(Math.abs(best.value), Math.min(1, this.startValue - best.value));
    return current.value - best.value > noise + 1e-9 * size;
  }

  /** The end of a run whose current point meets the tolerance. */
  reached(): Stop {
    return maxNorm(this.walk.current.x) < Infinity ? CONVERGED : UNBOUNDED;
  }

  /** The end of a run that makes no progress. */
  exhausted(noise: number): Stop {
    const { current, best, differences } = this.walk;
    const accepted = this.given ?? DEFAULT_TOLERANCE;
    for (const point of current.isEvaluated && !this.isOutdone(noise) ? [best, current] : [best]) {
      if (point.norm + point.doubt <= accepted)
        return new Stop('converged', CONVERGED.message, point);
    }
    const { startValue, startNorm, startSize } = this;
    const firstScale = Math.abs(startValue) + startNorm * (1 + startSize);
    const hasRunAway = startValue - best.value > 1e14 * firstScale && best.norm > 1e-3 * startNorm;
    if (hasRunAway) return UNBOUNDED;
    const advice = differences
      ? 'Finite differences resolve no more here: supply a gradient'
      : "Rounding, a kink or the domain's edge is in the way: rescale the variables";
    const message =
      `No step makes progress, with the gradient's norm at ${best.norm.toExponential(2)}. ` +
      `${advice}, or raise gradientTolerance.`;
    return new Stop('stalled', message);
  }
}
