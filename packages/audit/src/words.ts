import { rounded } from './vectors.ts';

/** `a, b and c` */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const number = (value: number, digits = 6): string => String(rounded(value, digits));

export const vector = (entries: number[]): string =>
  `(${entries.map((entry) => number(entry)).join(', ')})`;

/** A user's text on one line, with no control characters. */
export const oneLine = (text: string): string => text.replace(/[\p{C}\s]+/gu, ' ').trim();
