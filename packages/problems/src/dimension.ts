import type { Dimension } from './problem.ts';

/** A start of this size already fills 800 MB. */
const MOST_VARIABLES = 100_000_000;

export type DimensionRule = { size: number } | { least: number; multipleOf?: number };

export function toDimension(rule: DimensionRule): Dimension {
  if ('size' in rule) {
    return { least: rule.size, multipleOf: 1, fixed: true, text: `n = ${rule.size}` };
  }
  const { least, multipleOf = 1 } = rule;
  const multiple = multipleOf === 2 ? ', even' : `, a multiple of ${multipleOf}`;
  return { least, multipleOf, fixed: false, text: `n ≥ ${least}${multipleOf > 1 ? multiple : ''}` };
}

/** The largest allowed size up to `n`, or a fixed size whatever `n` is. */
export function roundDown(dimension: Dimension, n: number): number | undefined {
  if (!Number.isInteger(n) || n < 1 || n > MOST_VARIABLES) {
    const arrived = typeof n === 'number' ? n : `${JSON.stringify(String(n))} (${typeof n})`;
    throw new RangeError(`n must be a whole number from 1 to ${MOST_VARIABLES}, not ${arrived}.`);
  }
  if (dimension.fixed) return dimension.least;
  return n < dimension.least ? undefined : n - (n % dimension.multipleOf);
}

export function checkSize(id: string, dimension: Dimension, n: number): void {
  const fitted = roundDown(dimension, n) ?? dimension.least;
  if (fitted === n) return;
  const advice = dimension.fixed ? '' : ` Try n = ${fitted}.`;
  throw new RangeError(`${id} cannot take n = ${n}: it needs ${dimension.text}.${advice}`);
}
