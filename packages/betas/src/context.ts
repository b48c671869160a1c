/** A name for one of the solver's vectors. It holds no entries: pass it to `dot` or `norm`. */
export interface VectorHandle {
  readonly vector: 'g' | 'gPrev' | 'd' | 's' | 'y';
}

/** A name for the new point. Only its norm is known. */
export interface PointHandle {
  readonly vector: 'x';
}

/** What a rule knows, after the step from x − s to x. */
export interface BetaContext {
  /** The new gradient. */
  readonly g: VectorHandle;
  /** The previous gradient. */
  readonly gPrev: VectorHandle;
  /** The previous direction. */
  readonly d: VectorHandle;
  /** The step, αd. */
  readonly s: VectorHandle;
  /** The change in the gradient, g − gPrev. */
  readonly y: VectorHandle;
  /** The new point. `norm(x)` costs a pass over it, paid only by rules that ask. */
  readonly x: PointHandle;
  readonly dot: (a: VectorHandle, b: VectorHandle) => number;
  /** The Euclidean norm. */
  readonly norm: (a: VectorHandle | PointHandle) => number;
  /** The step size α. */
  readonly alpha: number;
  /** The new value. */
  readonly f: number;
  /** The previous value. */
  readonly fPrev: number;
  /** The steps taken so far: 1 at a rule's first call. */
  readonly iteration: number;
  /** The number of variables. */
  readonly n: number;
}

/** The inner products of g, p = gPrev, d and y. Those with y are summed from y's own entries. */
export interface InnerProducts {
  gg: number;
  gp: number;
  gd: number;
  gy: number;
  pp: number;
  pd: number;
  py: number;
  dd: number;
  dy: number;
  yy: number;
}

/** The scalars of one step, from which a {@link BetaContext} answers. */
export interface StepScalars {
  readonly products: InnerProducts;
  readonly alpha: number;
  readonly f: number;
  readonly fPrev: number;
  readonly iteration: number;
  readonly n: number;
  xNorm(): number;
}

const G: VectorHandle = { vector: 'g' };
const P: VectorHandle = { vector: 'gPrev' };
const D: VectorHandle = { vector: 'd' };
const S: VectorHandle = { vector: 's' };
const Y: VectorHandle = { vector: 'y' };
const X: PointHandle = { vector: 'x' };

/** One of four products, by whether the handle is g, gPrev, d (or s) or y. */
function pick(handle: VectorHandle, g: number, p: number, d: number, y: number): number {
  if (handle === G) return g;
  if (handle === Y) return y;
  if (handle === D || handle === S) return d;
  if (handle === P) return p;
  const arrived = (handle as VectorHandle | undefined)?.vector ?? String(handle);
  throw new TypeError(`Expected one of the vectors g, gPrev, d, s and y, but got ${arrived}.`);
}

class LiveContext implements BetaContext {
  readonly g = G;
  readonly gPrev = P;
  readonly d = D;
  readonly s = S;
  readonly y = Y;
  readonly x = X;

  constructor(private readonly step: StepScalars) {}

  readonly dot = (a: VectorHandle, b: VectorHandle): number => {
    const { gg, gp, gd, gy, pp, pd, py, dd, dy, yy } = this.step.products;
    const product = pick(
      a,
      pick(b, gg, gp, gd, gy),
      pick(b, gp, pp, pd, py),
      pick(b, gd, pd, dd, dy),
      pick(b, gy, py, dy, yy),
    );
    return product * (a === S ? this.alpha : 1) * (b === S ? this.alpha : 1);
  };

  readonly norm = (a: VectorHandle | PointHandle): number =>
    a === X ? this.step.xNorm() : Math.sqrt(this.dot(a as VectorHandle, a as VectorHandle));

  get alpha(): number {
    return this.step.alpha;
  }
  get f(): number {
    return this.step.f;
  }
  get fPrev(): number {
    return this.step.fPrev;
  }
  get iteration(): number {
    return this.step.iteration;
  }
  get n(): number {
    return this.step.n;
  }
}

/** A context that reads `step` each time it is asked, so that one context serves a whole run. */
export function createContext(step: StepScalars): BetaContext {
  return new LiveContext(step);
}
