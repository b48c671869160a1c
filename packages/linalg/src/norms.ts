/** ‖v‖∞, which is NaN if an entry is. */
export function maxNorm(v: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < v.length; i++) {
    const size = Math.abs(v[i]);
    if (size > largest || Number.isNaN(size)) largest = size;
  }
  return largest;
}

/** ‖v‖₂, also where its square overflows or underflows. */
export function euclideanNorm(v: ArrayLike<number>): number {
  const largest = maxNorm(v);
  if (!(largest > 0 && largest < Infinity)) return largest;
  let sum = 0;
  for (let i = 0; i < v.length; i++) sum += (v[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}
