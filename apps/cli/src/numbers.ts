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
