import type { BetaContext } from '@cg/betas';
import type { Walk } from '../walk.ts';
import { firstGuess, precondition, type Directions, type Preconditioner } from './directions.ts';
import { Pairs, type Pair } from './pairs.ts';
import { StepRecord } from './step-record.ts';

/** Textbook L-BFGS: d = −Hg, where H is γP updated by the last few steps. */
export class QuasiNewtonDirections implements Directions {
  slope = NaN;
  guess = NaN;
  protected readonly pairs: Pairs;
  protected alpha = NaN;
  protected iteration = 0;
  protected gamma = NaN;
  /** Of the newest pair. */
  protected yPy = NaN;
  /** P, where it is a diagonal of the solver's own. */
  protected diagonal: Float64Array | undefined;
  private step: StepRecord | undefined;

  constructor(
    protected readonly walk: Walk,
    protected readonly memory: number,
    protected readonly preconditioner: Preconditioner | undefined,
  ) {
    this.pairs = new Pairs(walk.space);
  }

  record(stepSize: number, iteration: number): void {
    this.alpha = stepSize;
    this.iteration = iteration;
  }

  context(): BetaContext {
    const { space, trial, d } = this.walk;
    const step = (this.step ??= new StepRecord(this.walk));
    step.update(this.alpha, this.iteration);
    step.products.pp = space.dot(trial.g, trial.g);
    step.products.pd = this.slope;
    step.products.dd = space.dot(d, d);
    return step.context;
  }

  next(): void {
    const pair = this.store(this.memory);
    if (pair) this.aim(pair);
  }

  restart(): void {
    this.pairs.count = 0;
    this.steepest();
    this.guess = firstGuess(this.walk, this.slope);
  }

  /** Keeps the last step, by trading vectors with the walk. Without curvature it has no direction. */
  protected store(limit: number): Pair | undefined {
    const { walk } = this;
    const { trial, d, products } = walk;
    this.slope = NaN;
    if (!(products.dy > 0)) return undefined;
    const pair = this.pairs.add(limit);
    const y = trial.g;
    walk.space.step(y, walk.current.g, -1, y);
    trial.g = pair.y;
    walk.d = pair.d;
    pair.y = y;
    pair.d = d;
    pair.alpha = this.alpha;
    pair.rho = 1 / products.dy;
    return pair;
  }

  /** Sets d = −Hg. If P is the diagonal, y·Py must be set. */
  protected aim(newest: Pair): void {
    const { walk, pairs, preconditioner, diagonal } = this;
    const { space, d, products } = walk;
    const { g } = walk.current;
    let r = d;
    if (preconditioner) {
      preconditioner(newest.y, (r = walk.trial.g));
      this.yPy = space.dot(newest.y, r);
    } else if (!diagonal) {
      this.yPy = products.yy;
    }
    const gamma = (this.gamma = (newest.alpha * products.dy) / this.yPy);
    this.guess = 1;
    if (d.length === 2 && !preconditioner && !diagonal) {
      this.slope = pairs.applyInPlane(d, gamma, g);
      return;
    }
    let product = pairs.reduce(d, g, products.gd);
    if (preconditioner) {
      preconditioner(d, r);
      product = space.dot(r, pairs.oldestY);
    } else if (diagonal) {
      product = space.multiply(d, diagonal, d, pairs.oldestY);
    }
    this.slope = pairs.expand(d, gamma, r, product, g);
  }

  /** Sets d = −Pg. */
  protected steepest(): void {
    const { walk, preconditioner, diagonal } = this;
    const { space, d } = walk;
    const { g } = walk.current;
    if (preconditioner) precondition(walk, preconditioner, d);
    else if (diagonal) space.multiply(d, diagonal, g, g);
    const image = preconditioner || diagonal ? d : g;
    this.slope = space.combine(d, -1, image, 0, image, g);
  }
}
