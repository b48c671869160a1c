import { createContext, type BetaContext, type StepScalars } from '@cg/betas';
import { euclideanFrom, type Walk } from '../walk.ts';

/** The scalars of the last step, and the context through which a rule reads them. */
export class StepRecord implements StepScalars {
  readonly products: Walk['products'];
  alpha = NaN;
  f = NaN;
  fPrev = NaN;
  iteration = 0;
  readonly n: number;
  readonly context: BetaContext = createContext(this);

  constructor(private readonly walk: Walk) {
    this.products = walk.products;
    this.n = walk.d.length;
  }

  xNorm(): number {
    const { space, current } = this.walk;
    return euclideanFrom(space.dot(current.x, current.x), current.x);
  }

  /** The products pp, pd and dd are the caller's to set. */
  update(alpha: number, iteration: number): void {
    const { current, trial, scale } = this.walk;
    this.alpha = alpha;
    this.f = current.value * scale;
    this.fPrev = trial.value * scale;
    this.iteration = iteration;
  }
}
