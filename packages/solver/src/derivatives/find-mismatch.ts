import { maxNorm } from '@cg/linalg';
import { Stop } from '../stop.ts';
import type { Task } from '../task.ts';
import type { Walk } from '../walk.ts';
import { compareSlope, type Comparison } from './compare.ts';

/** Slopes that differ by less than this share do not stop a line search. */
const TOLERANCE = 1e-3;

/** Compares the slopes along the part of the direction from entry `from` to entry `to`. */
function* compareAlong(walk: Walk, from: number, to: number): Task<Comparison | undefined> {
  const { evaluator, d } = walk;
  const { x, g, value } = walk.current;
  const moved = walk.freeTrial();
  // The offset is the move of the entry that moves most, so that a lone entry is a coordinate.
  let lead = from;
  for (let i = from; i < to; i++) if (Math.abs(d[i]) > Math.abs(d[lead])) lead = i;
  if (d[lead] === 0) return undefined;
  let slope = 0;
  for (let i = from; i < to; i++) slope += g[i] * (d[i] / d[lead]);

  moved.x.set(x);
  function* phi(offset: number): Task<number> {
    for (let i = from; i < to; i++) moved.x[i] = x[i] + offset * (d[i] / d[lead]);
    const pending = evaluator.valueAt(moved.x, moved.g);
    if (pending) yield pending;
    return evaluator.value;
  }
  const point = { value, at: x[lead], size: Math.abs(x[lead]) || 1, reach: maxNorm(x) };
  return yield* compareSlope(phi, point, slope / walk.scale, TOLERANCE);
}

/** Checks the gradient along the direction. If it is wrong, halving finds a coordinate to blame. */
export function* findMismatch(walk: Walk): Task<Stop | undefined> {
  let from = 0;
  let to = walk.d.length;
  let found = yield* compareAlong(walk, from, to);
  if (!found?.isWrong) return undefined;

  const gap = (half?: Comparison): number => (half && Math.abs(half.analytic - half.numeric)) || 0;
  while (to - from > 1) {
    const middle = (from + to) >>> 1;
    const left = yield* compareAlong(walk, from, middle);
    const right = left?.isWrong ? undefined : yield* compareAlong(walk, middle, to);
    const isLeft = !right?.isWrong && gap(left) >= gap(right);
    found = isLeft ? left : right;
    if (isLeft) to = middle;
    else from = middle;
  }
  if (!found?.isWrong) return undefined;
  const [analytic, numeric] = [found.analytic, found.numeric].map((s) => +s.toPrecision(6));
  return new Stop(
    'gradient-mismatch',
    `The gradient does not match the values: along coordinate x[${from}] it gives the slope ` +
      `${analytic}, but the values give ${numeric}. Mend it; checkGradient tests every entry.`,
  );
}
