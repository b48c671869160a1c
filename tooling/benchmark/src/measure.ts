/** The least time of a call, in milliseconds, over repeats that fill about `span` of them. */
export function leastTime(call: () => unknown, span = 1000): number {
  const begun = performance.now();
  let least = Infinity;
  do {
    const start = performance.now();
    call();
    least = Math.min(least, performance.now() - start);
  } while (performance.now() - begun < span);
  return least;
}

/** The least time of each call over some rounds. They take turns, so a slow spell hits them alike. */
export function leastTimes(rounds: number, ...calls: (() => unknown)[]): number[] {
  const least = calls.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    calls.forEach((call, k) => (least[k] = Math.min(least[k], leastTime(call, 0))));
  }
  return least;
}
