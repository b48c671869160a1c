// Every vector here has a handful of entries, so clarity counts for more than speed.
export type Vector = number[];

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const times = (c: number, a: Vector): Vector => a.map((entry) => c * entry);
/** a + c·b */
export const plus = (a: Vector, c: number, b: Vector): Vector =>
  a.map((entry, i) => entry + c * b[i]);
/** The part of a that is orthogonal to b. */
export const across = (a: Vector, b: Vector): Vector => plus(a, -dot(a, b) / dot(b, b), b);

export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
