import type { BetaContext } from '@cg/betas';
import type { Walk } from '../walk.ts';
import { firstGuess, precondition, type Directions, type Preconditioner } from './directions.ts';
import { StepRecord } from './step-record.ts';

/** A step s = αd and its change in the gradient. */
interface Pair {
  d: Float64Array;
  y: Float64Array;
  alpha: number;
  dy: number;
  weight: number;
}

/** d = −Hg, where H is the BFGS update by the last few steps. */
export class QuasiNewtonDirections implements Directions {
  slope = NaN;
  guess = NaN;
  private pairs: Pair[] = [];
  private spare: Pair[] = [];
  private alpha = NaN;
  private iteration = 0;
  private gamma = NaN;
  private step: StepRecord | undefined;

  constructor(
    private readonly walk: Walk,
    private readonly memory: number,
    private readonly preconditioner: Preconditioner | undefined,
  ) {}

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
    const { walk, pairs } = this;
    const { space, current, trial, products } = walk;
    if (products.dy > 0) {
      const pair = (pairs.length === this.memory ? pairs.shift() : this.spare.pop()) ?? {
        d: space.vector(),
        y: space.vector(),
        alpha: NaN,
        dy: NaN,
        weight: NaN,
      };
      space.step(pair.y, current.g, -1, trial.g);
      [pair.d, walk.d] = [walk.d, pair.d];
      pair.alpha = this.alpha;
      pair.dy = products.dy;
      pairs.push(pair);
      let { yy } = products;
      if (this.preconditioner) {
        this.preconditioner(pair.y, walk.d);
        yy = space.dot(pair.y, walk.d);
      }
      this.gamma = (this.alpha * products.dy) / yy;
    }
    if (pairs.length === 0) return this.restart();
    const { d } = walk;
    const { g } = current;
    const last = pairs.length - 1;
    let product = space.combine(d, -1, g, 0, g, pairs[last].d);
    for (let k = last; k >= 0; k--) {
      const pair = pairs[k];
      pair.weight = product / pair.dy;
      product = space.combine(d, 1, d, -pair.weight, pair.y, k > 0 ? pairs[k - 1].d : pair.y);
    }
    let from = d;
    if (this.preconditioner) {
      this.preconditioner(d, (from = trial.g));
      product = space.dot(from, pairs[0].y);
    }
    let factor = this.gamma;
    for (let k = 0; k <= last; k++) {
      const pair = pairs[k];
      const along = pair.alpha * pair.weight - (factor * product) / pair.dy;
      product = space.combine(d, factor, from, along, pair.d, k < last ? pairs[k + 1].y : g);
      factor = 1;
      from = d;
    }
    this.slope = product;
    this.guess = 1;
  }

  restart(): void {
    const { walk, preconditioner } = this;
    const { space, d, current } = walk;
    this.spare.push(...this.pairs.splice(0));
    if (preconditioner) precondition(walk, preconditioner, d);
    const from = preconditioner ? d : current.g;
    this.slope = space.combine(d, -1, from, 0, from, current.g);
    this.guess = firstGuess(walk, this.slope);
  }
}
