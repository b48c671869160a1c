import { createContext, type BetaContext, type StepScalars } from '@cg/betas';
import { euclideanFrom, type Walk } from '../walk.ts';

/** The scalars of the last step, and the context through which a rule reads them. */
export class StepRecord implements StepScalars {
  readonly products = {
    gg: NaN,
    gp: NaN,
    gd: NaN,
    gy: NaN,
    pp: NaN,
    pd: NaN,
    py: NaN,
    dd: NaN,
    dy: NaN,
    yy: NaN,
  };
  alpha = NaN;
  f = NaN;
  fPrev = NaN;
  iteration = 0;
  readonly n: number;
  readonly context: BetaContext = createContext(this);

  constructor(private readonly walk: Walk) {
    this.n = walk.d.length;
  }

  xNorm(): number {
    const { space, current } = this.walk;
    return euclideanFrom(space.dot(current.x, current.x), current.x);
  }

  /** Copies what the walk's last pass found. The other three products are the caller's to set. */
  update(alpha: number, iteration: number): void {
    const { products: from, current, trial, scale } = this.walk;
    const { products } = this;
    products.gg = from.gg;
    products.gp = from.gp;
    products.gd = from.gd;
    products.gy = from.gy;
    products.py = from.py;
    products.dy = from.dy;
    products.yy = from.yy;
    this.alpha = alpha;
    this.f = current.value * scale;
    this.fPrev = trial.value * scale;
    this.iteration = iteration;
  }
}
