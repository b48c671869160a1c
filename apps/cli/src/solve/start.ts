import { existsSync } from 'node:fs';
import { counted, toNumber } from '../numbers.ts';
import { unknownName, UsageError } from '../usage-error.ts';

/** A start as the user gave it. */
export interface Start {
  values: number[];
  /** From `x=1,y=2`. */
  names?: string[];
  /** From a file's header or first column. They count as names if they are the variables. */
  labels?: string[];
  /** Whether the values repeat to fill x: a lone number, or a list that ends in `...`. */
  repeats?: boolean;
}

function parseList(text: string): Start {
  const inner = text.trim().replace(/^[[(](.*)[\])]$/s, '$1');
  const list = inner.replace(/[\s,;]*(\.\.\.|…)$/, '');
  const items = list
    .replace(/\s*=\s*/g, '=')
    .trim()
    .split(/\s*[,;]\s*|\s+/);
  const isNamed = items.every((item) => /^[^=]+=/.test(item));
  const values = items.map((item, i) => {
    const value = toNumber(isNamed ? item.slice(item.indexOf('=') + 1) : item);
    if (Number.isFinite(value)) return value;
    throw new UsageError(
      items.length === 1
        ? `--x0 must be finite numbers or a file, but "${text}" is neither.`
        : `Entry ${i + 1} of --x0 must be a finite number, but got "${item}".`,
    );
  });
  if (isNamed) return { values, names: items.map((item) => item.split('=')[0]) };
  return { values, repeats: list !== inner || values.length === 1 };
}

export async function readStart(text: string): Promise<Start> {
  if (!existsSync(text) || Number.isFinite(toNumber(text))) return parseList(text);
  const { readVector } = await import('./read-vector.ts');
  return readVector(text);
}

function inOrderOf(variables: string[], values: number[], names: string[]): number[] {
  const stranger = names.find((name) => !variables.includes(name));
  if (stranger !== undefined) throw unknownName('variable', stranger, variables);
  return variables.map((variable) => {
    const mentions = names.filter((name) => name === variable).length;
    if (mentions === 1) return values[names.indexOf(variable)];
    throw new UsageError(`--x0 must give ${variable} once, but gives it ${mentions} times.`);
  });
}

/** The start as n numbers. */
export function fitStart(start: Start, n: number, variables?: string[]): Float64Array {
  const { values, labels, repeats } = start;
  const isLabelled =
    labels?.length === values.length && String(labels.toSorted()) === String(variables?.toSorted());
  const names = isLabelled ? labels : start.names;
  if (names && variables) return Float64Array.from(inOrderOf(variables, values, names));
  if (names) throw new UsageError('--x0 can have names only for a formula in named variables.');
  if (values.length === n || (repeats && values.length < n)) {
    return new Float64Array(n).map((_, i) => values[i % values.length]);
  }
  const listed = variables ? ` (${variables.join(', ')})` : '';
  const advice = values.length < n && !variables ? ' To repeat a list, end it with ",...".' : '';
  throw new UsageError(
    `--x0 has ${counted(values.length, 'number')}, but the objective has ${counted(n, 'variable')}${listed}.${advice}`,
  );
}
