import type { BetaRule } from '@cg/betas';
import { follow, type Comparison } from './follow.ts';
import { shortRuns } from './samples.ts';

/** What multiplying f by a constant did to a rule's directions. */
export interface Scaling {
  /** The directions that could be compared. */
  trials: number;
  changed: number;
  /** One change: the multiplier of d, for f and for `factor`·f. */
  example: { factor: number; beta: number; scaledBeta: number } | null;
}

export function testScaling(rule: BetaRule, seed: number): Scaling {
  const runs = [...shortRuns(rule, 'wolfe', seed)];
  const clear = [100, 0.01]
    .flatMap((factor) => [...follow(runs, rule, factor)].map((found) => ({ ...found, factor })))
    .filter(({ verdict }) => verdict !== 'unclear');
  const changes = clear.filter(({ verdict }) => verdict === 'different');
  const isVisible = ({ leader, follower }: Comparison): boolean =>
    Math.abs(follower.beta - leader.beta) > 0.01 * Math.abs(leader.beta);
  const shown = changes.find(isVisible);
  return {
    trials: clear.length,
    changed: changes.length,
    example: shown
      ? { factor: shown.factor, beta: shown.leader.beta, scaledBeta: shown.follower.beta }
      : null,
  };
}
