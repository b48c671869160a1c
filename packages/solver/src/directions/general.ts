import type { Goal } from '../goal.ts';
import type { Walk } from '../walk.ts';
import type { Judge, Preconditioner } from './directions.ts';
import type { Pair } from './pairs.ts';
import { QuasiNewtonDirections } from './quasi-newton.ts';
import { Scaling } from './scaling.ts';

/** From this n on, the solver's own passes are a large part of the time. */
const LARGE = 30_000;
/** Runs that end within this many steps are easy, and are kept cheap. */
const EASY_STEPS = 50;
/** The largest departure from a parabola, as a share of the curvature, that passes for none. */
const PARABOLIC = 1e-3;

/** The most pairs, where the user has not said. */
export function defaultMemory(n: number): number {
  if (n <= 300) return Math.min(2 * n - 1, 30);
  return n <= 3000 ? 20 : n < LARGE ? 11 : n <= 2e6 ? 8 : 5;
}

/**
 * The general solver: conjugate gradients, preconditioned by a limited-memory BFGS matrix over a
 * learned diagonal. Where f is a parabola along a step, it moves to the parabola's minimum and
 * interpolates the gradient there. That is an exact search for one evaluation, so on a quadratic it
 * is linear CG. Elsewhere it takes unit steps, and corrects each pair's curvature by the values.
 */
export class GeneralDirections extends QuasiNewtonDirections implements Judge {
  private readonly scaling: Scaling | undefined;
  private readonly easyMemory: number;
  private readonly learnsFrom: number;
  /** Of the last trial: the parabola's minimum as a multiple of the step, or 0 if it is no guide. */
  private vertex = 0;
  /** Of the last trial: φ's departure from a parabola, as a share of the curvature s·y. */
  private cubic = 0;
  /** How far interpolation has magnified the rounding in the gradient. */
  private drift = 0;
  /** The furthest vertex to move to, in steps. It shrinks when such a move ends in a restart. */
  private reach = 1e4;
  private crawl = 0;

  constructor(
    walk: Walk,
    memory: number | undefined,
    preconditioner: Preconditioner | undefined,
    private readonly goal: Goal,
  ) {
    const n = walk.d.length;
    super(walk, memory ?? defaultMemory(n), preconditioner);
    this.easyMemory = memory ?? (n < LARGE ? this.memory : 3);
    this.learnsFrom = n < LARGE && n > 2 ? 0 : EASY_STEPS;
    this.scaling = preconditioner ? undefined : new Scaling(walk.space);
  }

  accepts(noise: number): boolean {
    const { slope, walk } = this;
    const { current, trial, products, step, scale } = walk;
    const { gd } = products;
    const change = (trial.value - current.value) * scale;
    const curvature = step * (gd - slope);
    const unexplained = change - 0.5 * step * (slope + gd);
    const cubic = (this.cubic = Math.abs(unexplained) > noise ? unexplained / curvature : 0);
    const isSound = Math.abs(cubic) < PARABOLIC && this.canInterpolate();
    this.vertex = isSound ? slope / (slope - gd) : 0;

    const isLower = cubic === 0 ? slope + gd < 0 : change <= 1e-4 * step * slope;
    const isFarEnough = gd >= 0.9 * slope || (isSound && curvature > 100 * noise);
    if (change <= noise && ((isLower && isFarEnough) || trial.norm <= this.goal.tolerance)) {
      return true;
    }
    if (isLower) {
      this.guess = step * (gd > slope ? Math.min(slope / (slope - gd), 100) : 5);
    } else {
      // The minimum of the cubic through both ends.
      const bend = slope + gd - (3 * change) / step;
      const root = Math.sqrt(bend * bend - slope * gd);
      const share = (root + bend - slope) / (gd - slope + 2 * root);
      if (share > 1e-6 && share < 1) this.guess = share * step;
    }
    return false;
  }

  override next(): void {
    const { walk, scaling, iteration, vertex } = this;
    const { products, current } = walk;
    const pair = this.store(iteration < EASY_STEPS ? this.easyMemory : this.memory);
    if (!pair) return;
    if (vertex > 0) {
      this.moveToVertex(pair);
    } else {
      this.drift = 0;
      // The cubic through both ends gives the curvature at the new point, not the step's mean.
      pair.alpha /= Math.min(Math.max(1 - 6 * this.cubic, 0.2), 5);
    }
    if (scaling && (iteration >= this.learnsFrom || this.diagonal)) {
      this.yPy = scaling.learn(pair, products);
      this.diagonal = scaling.diagonal;
    }
    // Long steps along a flat, bent valley keep leaving its floor, where the gradient is least.
    const isCrawling = vertex === 0 && current.norm < 1000 * this.goal.tolerance;
    if (isCrawling && ++this.crawl % 100 === 0) {
      this.pairs.count = 0;
      this.steepest();
      this.guess = this.gamma;
    } else {
      this.aim(pair);
    }
    this.vertex = this.cubic = 0;
  }

  override restart(): void {
    const { scaling, walk } = this;
    if (this.iteration > 0 || this.diagonal) scaling?.toggle();
    else if (walk.d.length <= 30) scaling?.assumeFrom(walk.current.x, walk.current.g);
    this.diagonal = scaling?.diagonal;
    if (this.drift > 1) this.reach = 1 + Math.sqrt(this.reach);
    this.drift = 0;
    super.restart();
  }

  /** Whether the gradient at the vertex would be right to a small share of its own size. */
  private canInterpolate(): boolean {
    const { gd, gg, gy, yy } = this.walk.products;
    const cubic = Math.abs(this.cubic);
    const vertex = this.slope / (this.slope - gd);
    const beyond = vertex - 1;
    const squares = gg + beyond * (2 * gy + beyond * yy);
    const error = (12 * cubic + 1e-7 + 1e-15 * this.drift) * vertex * beyond;
    const isParabola = cubic * Math.max(vertex, 1 / vertex ** 2) < PARABOLIC;
    return isParabola && vertex > 0 && vertex < this.reach && error * error * yy < 0.01 * squares;
  }

  private moveToVertex({ d, y, alpha }: Pair): void {
    const { walk } = this;
    const { space, current, products } = walk;
    const beyond = this.vertex - 1;
    const trial = walk.freeTrial();
    const { x } = trial;
    space.step(x, current.x, beyond * alpha, d);
    space.step(current.g, current.g, beyond, y);
    trial.x = current.x;
    current.x = x;
    current.value += (0.5 * beyond * alpha * products.gd) / walk.scale;
    current.isEvaluated = false;
    products.gd = 0;
    this.drift = Math.abs(beyond) * (this.drift + 1);
  }
}
