import { coefficients, type BetaContext, type BetaRule } from '@cg/betas';
import type { Walk } from '../walk.ts';
import { firstGuess, precondition, type Directions, type Preconditioner } from './directions.ts';
import { StepRecord } from './step-record.ts';

/** The vectors that a preconditioned rule takes from the workspace. */
export const PRECONDITIONED_VECTORS = 2;

/**
 * d = −θg + βd + γy, by a rule. With a preconditioner P, it is the same rule in the variables where
 * P is the identity: gradients are multiplied through P, and directions through its inverse.
 */
export class RuleDirections implements Directions {
  slope = NaN;
  guess = NaN;
  private readonly step: StepRecord;
  private readonly made = { dd: NaN, gd: NaN };
  /** Pg and P·gPrev. */
  private readonly images: Float64Array[];
  /** g·Pg, where the direction began. */
  private squares = NaN;
  private isAfterStep = false;

  constructor(
    private readonly walk: Walk,
    private readonly rule: BetaRule,
    private readonly preconditioner: Preconditioner | undefined,
  ) {
    this.step = new StepRecord(walk);
    this.images = preconditioner ? [walk.space.vector(), walk.space.vector()] : [];
  }

  record(stepSize: number, iteration: number): void {
    const { products } = this.step;
    products.pp = this.squares;
    products.pd = this.slope;
    products.dd = this.made.dd;
    this.step.update(stepSize, iteration);
    this.isAfterStep = true;
    if (!this.preconditioner) return;

    const { space, current, trial } = this.walk;
    const [image, previousImage] = this.images.reverse();
    this.preconditioner(current.g, image);
    const y = trial.g;
    products.gy = space.combine(y, 1, current.g, -1, trial.g, image);
    products.py = space.dot(y, previousImage);
    products.yy = products.gy - products.py;
    products.gg = space.dot(current.g, image);
    products.gp = space.dot(current.g, previousImage);
  }

  context(): BetaContext {
    return this.step.context;
  }

  next(): void {
    const { walk, made, images } = this;
    const { space, current, d } = walk;
    const { theta, beta, gamma } = coefficients(this.rule, this.step.context);
    this.squares = walk.products.gg;
    if (this.preconditioner) {
      space.direction(d, images[0], images[1], theta, beta, gamma, made);
      // Without P's inverse, ‖d‖² comes from expanding the sum.
      const { gg, gd, gy, dd, dy, yy } = this.step.products;
      made.gd = space.dot(current.g, d);
      made.dd =
        theta * (theta * gg - 2 * beta * gd - 2 * gamma * gy) +
        beta * (beta * dd + 2 * gamma * dy) +
        gamma * gamma * yy;
    } else {
      space.direction(d, current.g, walk.trial.g, theta, beta, gamma, made);
    }
    this.aim();
  }

  restart(): void {
    const { walk, made, preconditioner } = this;
    const { g } = walk.current;
    const image = preconditioner ? this.images[0] : g;
    if (preconditioner) precondition(walk, preconditioner, image);
    made.gd = walk.space.combine(walk.d, -1, image, 0, image, g);
    this.squares = made.dd = -made.gd;
    this.aim();
    this.isAfterStep = false;
  }

  /** The guess repeats the last step's length, so parallel rules take the same steps. */
  private aim(): void {
    const { products, alpha } = this.step;
    const { dd, gd } = this.made;
    this.slope = gd;
    const guess = alpha * Math.sqrt(products.dd / dd);
    const isUsable = this.isAfterStep && guess > 0 && guess < Infinity;
    this.guess = isUsable ? guess : firstGuess(this.walk, gd);
  }
}
