import { hagerZhangPlus, isBetaRule } from '@cg/betas';
import { approximateWolfe, strongWolfe, type LineSearch } from '@cg/linesearch';
import type { Directions } from './directions/directions.ts';
import { QuasiNewtonDirections } from './directions/quasi-newton.ts';
import { PRECONDITIONED_VECTORS, RuleDirections } from './directions/rule.ts';
import type { MinimizeOptions } from './types.ts';
import type { Walk } from './walk.ts';

/** What the options `method`, `memory` and `lineSearch` come to. */
export interface Strategy {
  /** The most vectors that the directions take from the workspace. */
  readonly vectors: number;
  readonly lineSearch: LineSearch;
  directions(walk: Walk): Directions;
}

const forRules = /* @__PURE__ */ strongWolfe();
const forLbfgs = /* @__PURE__ */ strongWolfe({ sigma: 0.9 });
const forPureCg = /* @__PURE__ */ approximateWolfe();
const forGeneral = /* @__PURE__ */ approximateWolfe({ firstStep: (line) => line.guess });

export function chooseStrategy(options: MinimizeOptions): Strategy {
  const { method, memory, lineSearch, preconditioner } = options;
  if (isBetaRule(method) || memory === 0) {
    const rule = isBetaRule(method) ? method : hagerZhangPlus;
    return {
      vectors: preconditioner ? PRECONDITIONED_VECTORS : 0,
      lineSearch: lineSearch ?? (method ? forRules : forPureCg),
      directions: (walk) => new RuleDirections(walk, rule, preconditioner),
    };
  }
  const pairs = memory ?? 10;
  return {
    vectors: 2 * pairs,
    lineSearch: lineSearch ?? (method ? forLbfgs : forGeneral),
    directions: (walk) => new QuasiNewtonDirections(walk, pairs, preconditioner),
  };
}
