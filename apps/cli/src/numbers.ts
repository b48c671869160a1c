import { UsageError } from './usage-error.ts';

/** A decimal number, or NaN. Unlike `Number`, it does not read an empty text as 0, or `0x10` as 16. */
export function toNumber(text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

function parser(expected: string, accepts: (value: number) => boolean) {
  return (name: string) =>
    (text: string): number => {
      const value = toNumber(text);
      if (Number.isFinite(value) && accepts(value)) return value;
      throw new UsageError(`${name} must be ${expected}, but got "${text}".`);
    };
}

// Each takes the flag's name, and gives a parser for commander: `positive('--sigma')`.
export const finite = parser('a number', () => true);
export const positive = parser('a number above 0', (value) => value > 0);
export const nonNegative = parser('a number, 0 or more', (value) => value >= 0);
export const whole = parser('a whole number, 0 or more', (n) => Number.isSafeInteger(n) && n >= 0);
export const count = parser('a whole number, 1 or more', (n) => Number.isSafeInteger(n) && n >= 1);

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, min: 6e4, h: 3.6e6 };

/** Reads seconds, or a time with its unit, as milliseconds. */
export const duration =
  (name: string) =>
  (text: string): number => {
    const [, amount = text, unit = 's'] = /^(.*?)(ms|s|min|m|h)$/.exec(text.trim()) ?? [];
    const value = toNumber(amount) * MILLISECONDS[unit];
    if (value > 0 && value < Infinity) return value;
    throw new UsageError(`${name} must be a time such as 30, 500ms or 2m, but got "${text}".`);
  };

/** Rounded, for people. */
export function formatNumber(value: number, digits = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e9);
  return isPlain ? String(rounded) : rounded.toExponential();
}

export function formatSeconds(seconds: number): string {
  if (seconds < 1) return `${Math.ceil(seconds * 1000)} ms`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min ${Math.floor(seconds % 60)} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const counted = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? '' : 's'}`;
