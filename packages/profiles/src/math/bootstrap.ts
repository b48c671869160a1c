export interface BootstrapOptions {
  /** The same seed gives the same interval, in any order of the runs. Default 1. */
  seed?: number;
}

export interface Estimate {
  /** NaN if there is nothing to compare. */
  value: number;
  /** A 95% bootstrap interval. Left out when there are fewer than six functions. */
  interval?: [low: number, high: number];
  /** How many instances, and of how many functions, the estimate rests on. */
  instances: number;
  functions: number;
}

/** One instance's part of Σ numerator / Σ denominator. */
export type Term = [problem: string, numerator: number, denominator: number];
type Sums = [numerator: number, denominator: number];

/** Five functions all favour one of two equal methods once in 16 times, which is above 5%. */
export const LEAST_FUNCTIONS = 6;
const MAX_BLOCKS = 500;
const RESAMPLES = 2000;

/**
 * The share of the replicates to cut from each end. Cutting 2.5% is too much for few functions, so
 * this is Φ(−t √(k/(k − 1))), with Student's 97.5% point t (Hesterberg, arXiv:1411.5279).
 */
export function tailShare(functions: number): number {
  const freedom = functions - 1;
  // The Cornish–Fisher series of t in 1/ν, and the Taylor series of Φ.
  const t = [1.5895, 2.5558, 2.8225, 2.3723, 1.96].reduce((sum, term) => sum / freedom + term);
  const x = t * Math.sqrt(functions / freedom);
  let sum = 0;
  for (let k = 0, term = x; k < 40; k++, term *= (x * x) / (2 * k + 1)) sum += term;
  return 0.5 - (sum * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Draws whole numbers below a bound: a Weyl sequence through MurmurHash3's finaliser. */
function randomIndices(seed: number): (bound: number) => number {
  const state = Int32Array.of(seed);
  return (bound) => {
    state[0] += 0x9e3779b9 | 0;
    let bits = Math.imul(state[0] ^ (state[0] >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) * 2 ** -32 * bound) | 0;
  };
}

function sumsByFunction(terms: Term[]): Sums[] {
  const sums = new Map<string, Sums>();
  for (const [problem, numerator, denominator] of terms) {
    const known = sums.get(problem);
    if (known) {
      known[0] += numerator;
      known[1] += denominator;
    } else sums.set(problem, [numerator, denominator]);
  }
  return [...sums.keys()].sort().map((problem) => sums.get(problem) as Sums);
}

/**
 * Deals the functions at random into equal blocks. Blocks are as independent as functions are, so
 * resampling them estimates the same spread, at a cost that does not grow with the table.
 */
function deal(functions: Sums[], draw: (bound: number) => number): Sums[] {
  if (functions.length <= MAX_BLOCKS) return functions;
  const blocks = Array.from({ length: MAX_BLOCKS }, (): Sums => [0, 0]);
  const deck = [...functions];
  for (let left = deck.length; left > 0; left--) {
    const pick = draw(left);
    blocks[left % MAX_BLOCKS][0] += deck[pick][0];
    blocks[left % MAX_BLOCKS][1] += deck[pick][1];
    deck[pick] = deck[left - 1];
  }
  return blocks;
}

/**
 * Estimates `finish(Σ numerator, Σ denominator)`. A function is resampled whole, with all its sizes
 * and starts, since those are not independent evidence.
 */
export function bootstrap(
  terms: Term[],
  finish: (numerator: number, denominator: number) => number,
  { seed = 1 }: BootstrapOptions = {},
): Estimate {
  if (!Number.isInteger(seed)) throw new RangeError(`seed must be a whole number, got ${seed}`);
  const functions = sumsByFunction(terms);
  const total = (part: 0 | 1): number => functions.reduce((sum, sums) => sum + sums[part], 0);
  const value = terms.length > 0 ? finish(total(0), total(1)) : NaN;
  const estimate = { value, instances: terms.length, functions: functions.length };
  if (functions.length < LEAST_FUNCTIONS) return estimate;

  const draw = randomIndices(seed);
  const blocks = deal(functions, draw);
  const packed = Float64Array.from(blocks.flat());
  const replicates = new Float64Array(RESAMPLES).map(() => {
    let numerator = 0;
    let denominator = 0;
    for (let left = blocks.length; left > 0; left--) {
      const block = 2 * draw(blocks.length);
      numerator += packed[block];
      denominator += packed[block + 1];
    }
    return finish(numerator, denominator);
  });
  replicates.sort();
  const tail = Math.floor(tailShare(functions.length) * (RESAMPLES - 1));
  return { ...estimate, interval: [replicates[tail], replicates[RESAMPLES - 1 - tail]] };
}
