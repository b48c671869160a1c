import { lineSearches } from '@cg/linesearch';

type SearchName = keyof typeof lineSearches;

export const SEARCH_LABELS: Record<SearchName, string> = {
  'strong-wolfe': 'Strong Wolfe',
  'weak-wolfe': 'Weak Wolfe',
  'approximate-wolfe': 'Approximate Wolfe',
  exact: 'Exact',
  armijo: 'Armijo',
};

export function findSearch(name: string): (typeof lineSearches)[SearchName] {
  if (Object.hasOwn(lineSearches, name)) return lineSearches[name as SearchName];
  throw new RangeError(`There is no line search “${name.slice(0, 40)}”.`);
}
