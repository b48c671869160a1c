import { TOLERANCE, uncertainty, type Turn } from './step.ts';
import { norm, plus } from './vectors.ts';

/** `unclear` is for steps on which neither rule gives a direction, or rounding hides the answer. */
export type Verdict = 'same' | 'different' | 'unclear';

/** Whether b's direction is `factor` times a's. `doubt` gives the relative error of b's step, if it has one. */
export function compare(a: Turn, b: Turn, factor: number, doubt = (): number => 0): Verdict {
  const defined = [a, b].filter(({ size }) => Number.isFinite(size)).length;
  if (defined < 2) return defined === 0 ? 'unclear' : 'different';
  const gap = norm(plus(b.direction, -factor, a.direction));
  if (gap <= TOLERANCE * b.size) return 'same';
  return gap > factor * uncertainty(a) + uncertainty(b) + doubt() * b.size
    ? 'different'
    : 'unclear';
}

/** The length of b's direction over a's, or 1 if either has none. */
export function lengthRatio(a: Turn, b: Turn): number {
  const ratio = norm(b.direction) / norm(a.direction);
  return ratio > 0 && ratio < Infinity ? ratio : 1;
}

/** Whether there is no difference, and a fair share of the verdicts is clear. */
export function allAgree<T>(items: Iterable<T>, judge: (item: T) => Verdict): boolean {
  const counts = { same: 0, unclear: 0 };
  for (const item of items) {
    const verdict = judge(item);
    if (verdict === 'different') return false;
    counts[verdict]++;
  }
  return counts.same > counts.unclear / 10;
}
