import { acquireArena, releaseArena, type Arena, type Kernels } from './arena.ts';
import { JavaScriptWorkspace } from './javascript.ts';
import type { DirectionProducts, Products, WeightedSquares, Workspace } from './workspace.ts';

type Vector = Float64Array;

/** The bytes before the first vector, where kernels leave their results. */
const RESULT_BYTES = 64;

/** An odd number of cache lines, so that vectors read together do not share a cache set. */
function stride(n: number): number {
  return 64 * (2 * Math.ceil(n / 16) + 5);
}

/** WebAssembly takes the entries in fours, and JavaScript those that are left. */
class SimdWorkspace implements Workspace {
  readonly kernels = 'simd';
  private readonly wasm: Kernels;
  private readonly results: Vector;
  private readonly tail: JavaScriptWorkspace;
  private readonly size: number;
  private count = 0;
  private isReleased = false;

  constructor(
    private readonly n: number,
    private readonly capacity: number,
    private readonly arena: Arena,
  ) {
    this.wasm = arena.kernels;
    this.results = new Float64Array(arena.buffer, 0, RESULT_BYTES / 8);
    this.tail = new JavaScriptWorkspace(n, n - (n % 4));
    this.size = 8 * (n - (n % 4));
  }

  vector(): Vector {
    const { arena, n, capacity } = this;
    if (this.count === capacity) throw new RangeError(`All ${capacity} vectors are in use.`);
    return new Float64Array(arena.buffer, RESULT_BYTES + this.count++ * stride(n), n);
  }

  release(): void {
    if (!this.isReleased) releaseArena(this.arena);
    this.isReleased = true;
  }

  dot(a: Vector, b: Vector): number {
    return this.wasm.dot(this.size, a.byteOffset, b.byteOffset) + this.tail.dot(a, b);
  }

  step(out: Vector, x: Vector, alpha: number, d: Vector): void {
    this.combine(out, 1, x, alpha, d, d);
  }

  combine(out: Vector, a: number, u: Vector, b: number, v: Vector, w: Vector): number {
    const { wasm, size } = this;
    const sum = wasm.combine(size, out.byteOffset, a, u.byteOffset, b, v.byteOffset, w.byteOffset);
    return sum + this.tail.combine(out, a, u, b, v, w);
  }

  multiply(out: Vector, u: Vector, v: Vector, w: Vector): number {
    const sum = this.wasm.multiply(
      this.size,
      out.byteOffset,
      u.byteOffset,
      v.byteOffset,
      w.byteOffset,
    );
    return sum + this.tail.multiply(out, u, v, w);
  }

  addSquares(sum: Vector, keep: number, weight: number, v: Vector, floor: number): void {
    this.wasm.addSquares(this.size, sum.byteOffset, keep, weight, v.byteOffset, floor);
    this.tail.addSquares(sum, keep, weight, v, floor);
  }

  weightedSquares(
    s: Vector,
    y: Vector,
    a: Vector,
    b: Vector | undefined,
    into: WeightedSquares,
  ): void {
    this.wasm.weightedSquares(
      this.size,
      s.byteOffset,
      y.byteOffset,
      a.byteOffset,
      b?.byteOffset ?? 0,
    );
    this.tail.weightedSquares(s, y, a, b, into);
    into.ss += this.results[0];
    into.yy += this.results[1];
  }

  products(g: Vector, p: Vector, d: Vector, into: Products): void {
    const { results } = this;
    this.wasm.products(this.size, g.byteOffset, p.byteOffset, d.byteOffset);
    this.tail.products(g, p, d, into);
    into.gg += results[0];
    into.gp += results[1];
    into.gd += results[2];
    into.gy += results[3];
    into.py += results[4];
    into.dy += results[5];
    into.yy += results[6];
    // The fast maximum skips a NaN, but the sum of squares does not.
    into.gMax = Number.isNaN(into.gg) ? NaN : Math.max(into.gMax, results[7]);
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
    this.wasm.direction(this.size, d.byteOffset, g.byteOffset, p.byteOffset, theta, beta, gamma);
    this.tail.direction(d, g, p, theta, beta, gamma, into);
    into.dd += this.results[0];
    into.gd += this.results[1];
  }
}

/** Nothing where WebAssembly cannot serve. */
export function createSimdWorkspace(n: number, capacity: number): Workspace | undefined {
  const arena = acquireArena(RESULT_BYTES + capacity * stride(n));
  return arena && new SimdWorkspace(n, capacity, arena);
}
