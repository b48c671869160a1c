import type { BetaContext } from '@cg/betas';
import type { MinimizeOptions } from './types.ts';

/** Whether to restart after a step, given the steps since the last restart. */
export type Schedule = (context: BetaContext, run: number) => boolean;

const NAMED: Record<string, Schedule> = {
  powell: ({ g, gPrev, dot }) => Math.abs(dot(g, gPrev)) >= 0.2 * dot(g, g),
  'every-n': ({ n }, run) => run >= n,
};

/** Nothing, if no restart is ever due. */
export function createSchedule(restart: MinimizeOptions['restart']): Schedule | undefined {
  if (!restart) return undefined;
  const tests = [restart]
    .flat()
    .filter((item) => item !== 'none')
    .map((item): Schedule => (typeof item === 'string' ? NAMED[item] : (context) => item(context)));
  return tests.length ? (context, run) => tests.some((test) => test(context, run)) : undefined;
}
