import type { DirectionProducts, Products, WeightedSquares, Workspace } from './workspace.ts';

type Vector = Float64Array;

/** Short vectors are kept for the next workspace: making them costs as much as a small solve. */
const KEPT_LENGTH = 32;
let idle: Vector[] | undefined;

/** Plain loops over the entries from `start` to n. The SIMD kernels leave them the last few. */
export class JavaScriptWorkspace implements Workspace {
  readonly kernels = 'javascript';
  private vectors: Vector[] | undefined;
  private count = 0;

  constructor(
    private readonly n: number,
    private readonly start: number,
  ) {}

  vector(): Vector {
    if (!this.vectors) {
      this.vectors = idle?.[0].length === this.n ? idle : [];
      idle = undefined;
    }
    return (this.vectors[this.count++] ??= new Float64Array(this.n));
  }

  release(): void {
    if (this.n <= KEPT_LENGTH) idle = this.vectors;
    this.vectors = undefined;
  }

  dot(a: Vector, b: Vector): number {
    let sum = 0;
    for (let i = this.start, n = this.n; i < n; i++) sum += a[i] * b[i];
    return sum;
  }

  step(out: Vector, x: Vector, alpha: number, d: Vector): void {
    for (let i = this.start, n = this.n; i < n; i++) out[i] = x[i] + alpha * d[i];
  }

  combine(out: Vector, a: number, u: Vector, b: number, v: Vector, w: Vector): number {
    let sum = 0;
    for (let i = this.start, n = this.n; i < n; i++) sum += (out[i] = a * u[i] + b * v[i]) * w[i];
    return sum;
  }

  multiply(out: Vector, u: Vector, v: Vector, w: Vector): number {
    let sum = 0;
    for (let i = this.start, n = this.n; i < n; i++) sum += (out[i] = u[i] * v[i]) * w[i];
    return sum;
  }

  addSquares(sum: Vector, keep: number, weight: number, v: Vector, floor: number): void {
    for (let i = this.start, n = this.n; i < n; i++) {
      sum[i] = keep * sum[i] + weight * (floor + v[i] * v[i]);
    }
  }

  weightedSquares(
    s: Vector,
    y: Vector,
    a: Vector,
    b: Vector | undefined,
    into: WeightedSquares,
  ): void {
    let ss = 0;
    let yy = 0;
    for (let i = this.start, n = this.n; i < n; i++) {
      const weight = b ? Math.sqrt(a[i] / b[i]) : a[i];
      ss += s[i] * (s[i] / weight);
      yy += y[i] * (y[i] * weight);
    }
    into.ss = ss;
    into.yy = yy;
  }

  products(g: Vector, p: Vector, d: Vector, into: Products): void {
    let gg = 0;
    let gp = 0;
    let gd = 0;
    let gy = 0;
    let py = 0;
    let dy = 0;
    let yy = 0;
    let largest = 0;
    for (let i = this.start, n = this.n; i < n; i++) {
      const gi = g[i];
      const pi = p[i];
      const di = d[i];
      const yi = gi - pi;
      gg += gi * gi;
      gp += gi * pi;
      gd += gi * di;
      gy += gi * yi;
      py += pi * yi;
      dy += di * yi;
      yy += yi * yi;
      if (Math.abs(gi) > largest) largest = Math.abs(gi);
    }
    into.gg = gg;
    into.gp = gp;
    into.gd = gd;
    into.gy = gy;
    into.py = py;
    into.dy = dy;
    into.yy = yy;
    into.gMax = gg >= 0 ? largest : gg;
  }

  direction(
    d: Vector,
    g: Vector,
    p: Vector,
    theta: number,
    beta: number,
    gamma: number,
    into: DirectionProducts,
  ): void {
    let dd = 0;
    let gd = 0;
    for (let i = this.start, n = this.n; i < n; i++) {
      const gi = g[i];
      let di = -theta * gi + beta * d[i];
      if (gamma !== 0) di += gamma * (gi - p[i]);
      d[i] = di;
      dd += di * di;
      gd += gi * di;
    }
    into.dd = dd;
    into.gd = gd;
  }
}
