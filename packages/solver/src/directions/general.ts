import type { Goal } from '../goal.ts';
import type { Walk } from '../walk.ts';
import type { Preconditioner } from './directions.ts';
import type { Pair } from './pairs.ts';
import { QuasiNewtonDirections } from './quasi-newton.ts';
import { Scaling } from './scaling.ts';

/** From this n on, the solver's own passes are a large part of the time. */
const LARGE = 30_000;
/** Runs that end within this many steps are easy, and are kept cheap. */
const EASY_STEPS = 50;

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
export class GeneralDirections extends QuasiNewtonDirections {
  private readonly scaling: Scaling | undefined;
  private readonly easyMemory: number;
  private readonly learnsFrom: number;
  /** Of the last trial: the parabola's minimum as a multiple of the step, or NaN if it is no guide. */
  private vertex = NaN;
  /** Of the last trial: φ's departure from a parabola, as a share of the curvature s·y. */
  private cubic = 0;
  /** How far interpolation has magnified the rounding in the gradient. */
  private drift = 0;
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

  /** Whether the walk's trial will do, so that no line search need go on. */
  accepts(noise: number): boolean {
    const { slope, walk } = this;
    const { current, trial, products, step, scale } = walk;
    const { gd, gg, gy, yy } = products;
    const change = (trial.value - current.value) * scale;
    const curvature = step * (gd - slope);
    const unexplained = change - 0.5 * step * (slope + gd);
    const cubic = (this.cubic = Math.abs(unexplained) > noise ? unexplained / curvature : 0);

    // An interpolated gradient must be right to a small share of its own size.
    const vertex = slope / (slope - gd);
    const beyond = vertex - 1;
    const squares = gg + beyond * (2 * gy + beyond * yy);
    const error = (12 * Math.abs(cubic) + 1e-7 + 1e-15 * this.drift) * vertex * beyond;
    const isParabola =
      vertex > 0 && vertex < 1e4 && Math.abs(cubic) * Math.max(vertex, 1 / vertex ** 2) < 1e-3;
    const isSound = isParabola && error * error * yy < 0.01 * squares;
    this.vertex = isSound ? vertex : NaN;

    if (!(change <= noise)) return false;
    if (trial.norm <= this.goal.tolerance) return true;
    const isLower = cubic === 0 ? slope + gd < 0 : change <= 1e-4 * step * slope;
    return isLower && (gd >= 0.9 * slope || (isSound && curvature > 100 * noise));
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
    let yDy = NaN;
    if (scaling && (iteration >= this.learnsFrom || this.diagonal)) {
      yDy = scaling.learn(pair, products.yy);
      this.diagonal = scaling.diagonal;
    }
    // Long steps along a flat, bent valley keep leaving its floor, where the gradient is least.
    const isCrawling = !(vertex > 0) && current.norm < 1000 * this.goal.tolerance;
    if (isCrawling && ++this.crawl % 100 === 0) {
      this.pairs.count = 0;
      this.steepest();
      this.guess = this.gamma;
    } else {
      this.aim(pair, vertex > 0 ? 0 : products.gd, yDy);
    }
    this.vertex = NaN;
    this.cubic = 0;
  }

  override restart(): void {
    const { scaling, walk } = this;
    if (this.iteration > 0 || this.diagonal) scaling?.toggle();
    else if (walk.d.length <= 30) scaling?.assumeFrom(walk.current.x);
    this.diagonal = scaling?.diagonal;
    this.drift = 0;
    super.restart(0.1);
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
    this.drift = Math.abs(beyond) * (this.drift + 1);
  }
}
