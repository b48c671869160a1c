// Products, because `**` is slower and its last bit differs between engines.
export function square(a: number): number {
  return a * a;
}

export function fourth(a: number): number {
  return square(a * a);
}

/** term(1) + … + term(n). */
export function sumTo(n: number, term: (i: number) => number): number {
  let sum = 0;
  for (let i = 1; i <= n; i++) sum += term(i);
  return sum;
}

/** Turns derivatives by the partial sums x₁ + … + xᵢ into derivatives by xᵢ, in place. */
export function sumFromEnd(g: Float64Array | number[]): void {
  let sum = 0;
  for (let i = g.length - 1; i >= 0; i--) g[i] = sum += g[i];
}
