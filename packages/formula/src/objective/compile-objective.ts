import { FormulaError } from '../formula-error.ts';
import { parse } from '../syntax/parse.ts';
import { toTex } from '../syntax/tex.ts';
import { checkIndices } from './check-indices.ts';
import { gradientCode, valueCode } from './generate.ts';
import { lower } from './lower.ts';
import { findUnknowns } from './variables.ts';

const MAX_LENGTH = 10_000;
const MAX_N = 1e9;
const DEFAULT_N = 1000;

/** An objective for `minimize`, which also needs a start of `n` numbers. */
export interface FormulaObjective {
  readonly n: number;
  /** The names of x's entries, in order. A formula with `x[i]` has none. */
  readonly variables?: string[];
  /** TeX mathematics, without delimiters. */
  readonly tex: string;
  value(x: ArrayLike<number>): number;
  /** Fills `g` with the exact gradient, and returns the value. */
  valueAndGradient(x: ArrayLike<number>, g: Float64Array | number[]): number;
}

function sized<V extends ArrayLike<number>>(vector: V, name: string, n: number): V {
  if (vector?.length === n) return vector;
  throw new RangeError(`${name} must have ${n} entries, but has ${vector?.length}.`);
}

/**
 * Compiles `100*(y - x^2)^2 + (1 - x)^2` or `sum(i, 1, n, (x[i] - i)^2)`. With `n` left out, the size is the
 * number of named variables, or the highest index, or 1000 if the formula uses `n`.
 * @throws {@link FormulaError} for any fault in the text.
 */
export function compileObjective(text: string, options: { n?: number } = {}): FormulaObjective {
  if (
    options.n !== undefined &&
    !(Number.isInteger(options.n) && options.n >= 1 && options.n <= MAX_N)
  ) {
    throw new RangeError(`n must be a whole number from 1 to ${MAX_N}, but got ${options.n}.`);
  }
  const [statement, extra] = parse(text, { maxLength: MAX_LENGTH, hasVectors: false });
  if (extra)
    throw new FormulaError(
      'An objective is one expression, with nothing after a ";".',
      (extra.target ?? extra.value).span,
    );
  const { value: root } = statement;
  const { variables, usesN } = findUnknowns(statement);
  const size = variables?.length ?? options.n ?? (usesN ? DEFAULT_N : Infinity);
  const program = lower(root, variables ?? [], size);
  const highest = checkIndices(program, size);
  const n = size === Infinity ? highest : size;

  if (n === 0) throw new FormulaError('The formula has no variable to minimise over.', root.span);
  if (n > MAX_N) throw new FormulaError(`An index may be at most ${MAX_N}.`, root.span);
  if (variables && n !== (options.n ?? n)) {
    const counted = `${n} variable${n > 1 ? 's' : ''} (${variables.join(', ')})`;
    throw new FormulaError(`The formula has ${counted}, not ${options.n}.`, root.span);
  }

  const value = new Function('x', valueCode(program));
  const valueAndGradient = new Function('x', 'g', gradientCode(program));
  return {
    n,
    ...(variables && { variables }),
    tex: toTex(root),
    value: (x) => value(sized(x, 'x', n)),
    valueAndGradient: (x, g) => valueAndGradient(sized(x, 'x', n), sized(g, 'g', n)),
  };
}
