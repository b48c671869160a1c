import type { Run } from '../src/index.ts';

export const F = Infinity;

/** Runs from each method's iterations on the problems p0, p1, …, with F for a failure. */
export function runsOf(
  costs: Record<string, number[]>,
  more: (i: number) => Partial<Run> = () => ({}),
): Run[] {
  return Object.entries(costs).flatMap(([method, row]) =>
    row.map((cost, i) => ({
      problem: `p${i}`,
      method,
      solved: cost < F,
      ...(cost < F && { iterations: cost }),
      ...more(i),
    })),
  );
}

export const times = <T>(length: number, item: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => item(i));
