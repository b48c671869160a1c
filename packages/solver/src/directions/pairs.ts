import type { Workspace } from '@cg/linalg';

/** A step s = αd, and the change y that it made in the gradient. */
export class Pair {
  alpha = NaN;
  /** 1 / d·y. */
  rho = NaN;
  /** The first loop's coefficient of y, which the second loop needs. */
  weight = NaN;
  constructor(
    public d: Float64Array,
    public y: Float64Array,
  ) {}
}

/**
 * The last few pairs, and the two loops that multiply by their BFGS matrix. Each pass also sums the
 * product that the next one needs. J. Nocedal, Mathematics of Computation 35 (1980), 773–782.
 */
export class Pairs {
  count = 0;
  /** Oldest first. Those past `count` are free. */
  private readonly list: Pair[] = [];

  constructor(private readonly space: Workspace) {}

  /** A pair to fill, as the newest. The oldest makes way once there are `limit`. */
  add(limit: number): Pair {
    const { list, space, count } = this;
    if (count < limit) {
      if (count === list.length) list.push(new Pair(space.vector(), space.vector()));
      return list[this.count++];
    }
    const oldest = list[0];
    for (let k = 1; k < count; k++) list[k - 1] = list[k];
    return (list[count - 1] = oldest);
  }

  get oldestY(): Float64Array {
    return this.list[0].y;
  }

  /** Takes each y out of −g, into q. It needs g·d for the newest pair, and returns q·oldestY. */
  reduce(q: Float64Array, g: Float64Array, gd: number): number {
    const { list, space } = this;
    let product = -gd;
    for (let k = this.count - 1, sign = -1, from = g; k >= 0; k--, sign = 1, from = q) {
      const pair = list[k];
      pair.weight = product * pair.rho;
      product = space.combine(q, sign, from, -pair.weight, pair.y, k > 0 ? list[k - 1].d : pair.y);
    }
    return product;
  }

  /** Both loops for two variables, where a call for each pass would cost more than the pass. */
  applyInPlane(d: Float64Array, factor: number, g: Float64Array): number {
    const { list, count } = this;
    let a = -g[0];
    let b = -g[1];
    for (let k = count - 1; k >= 0; k--) {
      const pair = list[k];
      const weight = (pair.weight = (a * pair.d[0] + b * pair.d[1]) * pair.rho);
      a -= weight * pair.y[0];
      b -= weight * pair.y[1];
    }
    a *= factor;
    b *= factor;
    for (let k = 0; k < count; k++) {
      const pair = list[k];
      const along = pair.alpha * pair.weight - (a * pair.y[0] + b * pair.y[1]) * pair.rho;
      a += along * pair.d[0];
      b += along * pair.d[1];
    }
    return (d[0] = a) * g[0] + (d[1] = b) * g[1];
  }

  /** Adds each s to factor·r, into d. It needs r·oldestY, and returns g·d. */
  expand(
    d: Float64Array,
    factor: number,
    r: Float64Array,
    product: number,
    g: Float64Array,
  ): number {
    const { list, space, count } = this;
    for (let k = 0; k < count; k++, factor = 1, r = d) {
      const pair = list[k];
      const along = pair.alpha * pair.weight - factor * pair.rho * product;
      product = space.combine(d, factor, r, along, pair.d, k + 1 < count ? list[k + 1].y : g);
    }
    return product;
  }
}
