import { isBetaRule, type BetaRule } from '@cg/betas';
import { approximateWolfe, strongWolfe, type LineSearch } from '@cg/linesearch';
import type { Directions } from './directions/directions.ts';
import { defaultMemory, GeneralDirections } from './directions/general.ts';
import { QuasiNewtonDirections } from './directions/quasi-newton.ts';
import { PRECONDITIONED_VECTORS, RuleDirections } from './directions/rule.ts';
import { SCALING_VECTORS } from './directions/scaling.ts';
import type { Goal } from './goal.ts';
import type { MinimizeOptions } from './types.ts';
import type { Walk } from './walk.ts';

/** What the options `method`, `memory` and `lineSearch` come to. */
export interface Strategy {
  /** The most vectors that the directions take from the workspace. */
  readonly vectors: number;
  readonly lineSearch: LineSearch;
  /** Whether the directions may accept a trial ahead of the line search, and interpolate. */
  readonly takesShortcuts: boolean;
  directions(walk: Walk, goal: Goal): Directions;
}

/** The rule hz+, without the name, TeX and citation that every bundle would otherwise carry. */
const pureCg: Pick<BetaRule, 'beta'> = {
  beta: ({ g, gPrev, d, y, dot }) =>
    Math.max(
      (dot(g, y) - dot(y, y) * (dot(g, d) / dot(d, y))) / dot(d, y),
      (0.4 * dot(gPrev, d)) / dot(d, d),
    ),
};

const forRules = /* @__PURE__ */ strongWolfe();
const forLbfgs = /* @__PURE__ */ strongWolfe({ sigma: 0.9 });
/** It spends one value on its first step, which pays where a gradient costs 2n of them too. */
const probing = /* @__PURE__ */ approximateWolfe();
const direct = /* @__PURE__ */ approximateWolfe({
  firstStep: (line) => line.guess,
  delta: 1e-4,
  epsilon: 1e-9,
});

export function chooseStrategy(
  options: MinimizeOptions,
  n: number,
  hasGradient: boolean,
): Strategy {
  const { method, memory, lineSearch, preconditioner } = options;
  if (isBetaRule(method) || memory === 0) {
    const rule = isBetaRule(method) ? method : (pureCg as BetaRule);
    return {
      vectors: preconditioner ? PRECONDITIONED_VECTORS : 0,
      lineSearch: lineSearch ?? (method ? forRules : probing),
      takesShortcuts: false,
      directions: (walk) => new RuleDirections(walk, rule, preconditioner),
    };
  }
  if (method) {
    return {
      vectors: 2 * (memory ?? 10),
      lineSearch: lineSearch ?? forLbfgs,
      takesShortcuts: false,
      directions: (walk) => new QuasiNewtonDirections(walk, memory ?? 10, preconditioner),
    };
  }
  return {
    vectors: 2 * (memory ?? defaultMemory(n)) + SCALING_VECTORS,
    lineSearch: lineSearch ?? (hasGradient ? direct : probing),
    takesShortcuts: hasGradient && !lineSearch,
    directions: (walk, goal) => new GeneralDirections(walk, memory, preconditioner, goal),
  };
}
