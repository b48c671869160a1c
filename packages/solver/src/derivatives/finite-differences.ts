import type { Evaluator } from '../objective/evaluator.ts';
import type { Task } from '../task.ts';
import { differentiate, estimate, RELATIVE_STEP, type Estimate } from './differentiate.ts';
import { alongCoordinate } from './sections.ts';

/**
 * A gradient from values alone. It starts with central differences, for 2n values. They can be far
 * off without showing it, so once calibrated it spends 4n values and knows its error.
 */
export class FiniteDifferences {
  /** A bound on each entry's error in the last gradient; none before calibration. */
  errors: Float64Array | undefined;
  /** Each variable's size at the start, up to 1: the step does not shrink to nothing near 0. */
  private readonly sizes: Float64Array;
  private readonly steps: Float64Array;
  private goal: number | undefined;

  constructor(
    private readonly evaluator: Evaluator,
    x0: ArrayLike<number>,
  ) {
    this.sizes = Float64Array.from(x0, (entry) => Math.min(Math.abs(entry), 1) || 1);
    this.steps = new Float64Array(x0.length);
  }

  /** The next gradient looks for the steps that bring its error below `goal`, and keeps them. */
  calibrate(goal: number): void {
    this.goal = goal;
    this.errors ??= new Float64Array(this.steps.length);
  }

  /** Fills g at a point whose value is known. */
  *fill(x: Float64Array, value: number, g: Float64Array): Task {
    const { evaluator, errors, goal, steps } = this;
    for (let i = 0; i < x.length; i++) {
      const phi = alongCoordinate(evaluator, x, i, g);
      const size = Math.max(Math.abs(x[i]), this.sizes[i]);
      let found: Estimate | undefined;
      if (!errors) {
        const step = x[i] + RELATIVE_STEP * size - x[i];
        const rise = (yield* phi(step)) - (yield* phi(-step));
        g[i] = rise / (2 * step);
        if (Number.isFinite(rise) && Math.abs(rise) >= 1e-14 * Math.abs(value)) continue;
      } else if (goal === undefined) {
        found = yield* estimate(phi, value, x[i], steps[i]);
      }
      if (!found || found.error === Infinity) {
        found = yield* differentiate(phi, value, x[i], size, goal ?? 1e-8 * Math.abs(value));
      }
      g[i] = found.slope;
      steps[i] = found.step;
      if (errors) errors[i] = found.error;
      if (Number.isFinite(g[i])) continue;
      // On the very edge of the domain, only one side has values.
      const step = 1e-8 * size;
      g[i] = ((yield* phi(step)) - value) / step;
      if (!Number.isFinite(g[i])) g[i] = (value - (yield* phi(-step))) / step;
    }
    this.goal = undefined;
  }
}
