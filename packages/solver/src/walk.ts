import { euclideanNorm, maxNorm, type Workspace } from '@cg/linalg';
import type { FiniteDifferences } from './derivatives/finite-differences.ts';
import type { Evaluator } from './objective/evaluator.ts';
import { perform, type Pending, type Task } from './task.ts';

/** A point with its value and the norm of its gradient, both in the objective's own units. */
export class Point {
  value = NaN;
  norm = NaN;
  /** A bound on the error in `norm`: 0 unless the gradient is from differences. */
  doubt = 0;
  constructor(public x: Float64Array) {}
}

export class GradientPoint extends Point {
  /** False while the value and gradient are interpolated. */
  isEvaluated = true;
  constructor(
    x: Float64Array,
    /** The gradient times {@link Walk.scale}. */
    public g: Float64Array,
  ) {
    super(x);
  }
}

/** ‖v‖₂ from its square, unless that has left the range of doubles. */
export function euclideanFrom(squares: number, v: Float64Array): number {
  return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : euclideanNorm(v);
}

/** The vectors that a walk takes from its workspace. */
export const WALK_VECTORS = 6;

/** The points of a run: where it is, where it is looking along d, and the best that it has seen. */
export class Walk {
  current: GradientPoint;
  /** After a step, this holds the point before. */
  trial: GradientPoint;
  /** The lowest evaluated point. It shares its x with whichever point that was. */
  readonly best: Point;
  /** The α that reached the best point. */
  bestStep = NaN;
  d: Float64Array;
  /** The trial's gradient g against the current one p, and d. Directions set the last three. */
  readonly products = {
    gg: NaN,
    gp: NaN,
    gd: NaN,
    gy: NaN,
    py: NaN,
    dy: NaN,
    yy: NaN,
    gMax: NaN,
    pp: NaN,
    pd: NaN,
    dd: NaN,
  };
  /** A power of two that keeps the products of gradients within the range of doubles. */
  scale = 1;
  /** The trial's α, and whether its gradient is known. */
  step = NaN;
  hasSlope = false;
  private spare: Float64Array;

  constructor(
    readonly space: Workspace,
    readonly evaluator: Evaluator,
    readonly differences: FiniteDifferences | undefined,
    private readonly isEuclidean: boolean,
    x0: ArrayLike<number>,
  ) {
    this.current = new GradientPoint(space.vector(), space.vector());
    this.trial = new GradientPoint(space.vector(), space.vector());
    this.d = space.vector();
    this.spare = space.vector();
    this.current.x.set(x0);
    this.best = new Point(this.current.x);
  }

  /** The trial, made safe to overwrite. */
  freeTrial(): GradientPoint {
    const { trial, spare } = this;
    if (trial.x === this.best.x) {
      this.spare = trial.x;
      trial.x = spare;
    }
    this.step = NaN;
    return trial;
  }

  /** Evaluates the trial at x + αd, unless that is known already. */
  probe(step: number, needsSlope: boolean): Pending {
    const isKnown = step === this.step;
    if (isKnown && (this.hasSlope || !needsSlope)) return undefined;
    if (!isKnown) this.space.step(this.freeTrial().x, this.current.x, step, this.d);
    this.step = step;
    return this.evaluate(needsSlope || !this.evaluator.offersValue, isKnown);
  }

  /** Makes the trial the current point. */
  accept(): void {
    const { current, trial } = this;
    this.current = trial;
    this.trial = current;
    this.step = NaN;
  }

  /** Evaluates afresh at the current point, or at the best, and stands there. */
  standAt(point: Point): Pending {
    const { x } = point;
    this.freeTrial().x.set(x);
    const pending = this.evaluate(true, false);
    if (pending) return pending.then(this.accept.bind(this));
    this.accept();
    return undefined;
  }

  /** Picks a new scale if the current gradient needs one. It must then be evaluated again. */
  rescale(): boolean {
    const { norm, value } = this.current;
    const size = norm * this.scale;
    if (size > 1e-60 && size < 1e60) return false;
    const ideal = Math.min(1 / norm, 1e200 / Math.abs(value), 1e300);
    const scale = norm > 1e-60 && norm < 1e60 ? 1 : 2 ** Math.round(Math.log2(ideal));
    const isNew = norm > 0 && Math.abs(Math.log2(scale / this.scale)) > 10;
    if (isNew) this.scale = scale;
    return isNew;
  }

  /** The norm that the tolerance is in. */
  private norm(v: Float64Array): number {
    return this.isEuclidean ? euclideanNorm(v) : maxNorm(v);
  }

  private evaluate(needsSlope: boolean, isValueKnown: boolean): Pending {
    const { evaluator, trial, differences } = this;
    this.hasSlope = needsSlope;
    if (needsSlope && differences) {
      return perform(this.byDifferences(differences, isValueKnown)) as Pending;
    }
    const pending = needsSlope
      ? evaluator.bothAt(trial.x, trial.g, isValueKnown)
      : evaluator.valueAt(trial.x, trial.g);
    if (pending) return pending.then(this.measure.bind(this));
    this.measure();
    return undefined;
  }

  private *byDifferences(differences: FiniteDifferences, isValueKnown: boolean): Task {
    const { evaluator, trial, best } = this;
    const pending = isValueKnown ? undefined : evaluator.valueAt(trial.x, trial.g);
    if (pending) yield pending;
    const { value } = evaluator;
    // A budget may end the very first gradient.
    if (Number.isNaN(best.value)) best.value = value;
    if (Number.isFinite(value)) yield* differences.fill(trial.x, value, trial.g);
    const { errors } = differences;
    trial.doubt = errors ? this.norm(errors) : Infinity;
    evaluator.value = value;
    this.measure();
  }

  /** One pass gives the trial's slope, its norm, and every product that a rule may ask for. */
  private measure(): void {
    const { value } = this.evaluator;
    const { trial, best, products, scale, space } = this;
    trial.value = value;
    trial.isEvaluated = true;
    if (!this.hasSlope || !Number.isFinite(value)) {
      trial.norm = products.gd = NaN;
      return;
    }
    if (scale !== 1) {
      trial.norm = this.norm(trial.g);
      space.combine(trial.g, scale, trial.g, 0, trial.g, trial.g);
    }
    space.products(trial.g, this.current.g, this.d, products);
    if (scale === 1) {
      if (this.isEuclidean) trial.norm = euclideanFrom(products.gg, trial.g);
      else trial.norm = products.gMax;
    }

    const isSteeper = trial.norm + trial.doubt > best.norm + best.doubt;
    if (value > best.value || (value === best.value && isSteeper)) return;
    if (!(trial.norm < Infinity)) return;
    this.bestStep = this.step;
    best.x = trial.x;
    best.value = value;
    best.norm = trial.norm;
    best.doubt = trial.doubt;
  }
}
