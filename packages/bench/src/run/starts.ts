import { createHash } from 'node:crypto';
import type { PlannedInstance } from '../plan/instances.ts';

const SPREAD = 0.1;

/** Moves each entry by up to a tenth of its size, which keeps its sign; a zero by up to 0.1. */
function perturbed(x0: Float64Array, key: string): Float64Array {
  // An extendable hash is a seeded generator that is the same on every machine and release.
  const bytes = createHash('shake256', { outputLength: 4 * x0.length })
    .update(key)
    .digest();
  return x0.map((x, i) => x + SPREAD * (Math.abs(x) || 1) * (bytes.readInt32LE(4 * i) / 2 ** 31));
}

export function startingPoint(
  instance: PlannedInstance,
  x0: Float64Array,
  seed: number,
): Float64Array {
  const { start = 0 } = instance.source;
  if (typeof start !== 'number') return x0.map((_, i) => start.pattern[i % start.pattern.length]);
  return start === 0
    ? x0
    : perturbed(x0, JSON.stringify([seed, instance.problem, instance.n, start]));
}
