import { createWorkspace } from '@cg/linalg';
import { FiniteDifferences } from './derivatives/finite-differences.ts';
import { Driver } from './driver.ts';
import { checkPoint } from './misuse.ts';
import { Budget } from './objective/budget.ts';
import { Evaluator } from './objective/evaluator.ts';
import { pausing } from './objective/pausing.ts';
import { checkOptions } from './options.ts';
import { chooseStrategy } from './strategy.ts';
import { perform } from './task.ts';
import type { AsyncObjective, MinimizeOptions, MinimizeResult, Objective } from './types.ts';
import { Walk, WALK_VECTORS } from './walk.ts';

function solve(
  objective: AsyncObjective,
  x0: ArrayLike<number>,
  options: MinimizeOptions,
  isAsync: boolean,
): MinimizeResult | Promise<MinimizeResult> {
  checkPoint('x0', x0);
  checkOptions(options);
  const evaluator = new Evaluator(objective, new Budget(options), isAsync);
  const differences = evaluator.offersGradient ? undefined : new FiniteDifferences(evaluator, x0);
  const strategy = chooseStrategy(options, x0.length, evaluator.offersGradient);
  const space = createWorkspace(x0.length, WALK_VECTORS + strategy.vectors);
  const walk = new Walk(space, evaluator, differences, options.norm === 'euclidean', x0);
  return perform(new Driver(walk, strategy, options).descend());
}

/**
 * Finds a local minimum of a smooth function, from `x0`. Numerical trouble is a status in the
 * result. Misuse throws a TypeError or RangeError, and the objective's own exceptions pass through.
 */
export function minimize(
  objective: Objective,
  x0: ArrayLike<number>,
  options: MinimizeOptions = {},
): MinimizeResult {
  return solve(objective, x0, options, false) as MinimizeResult;
}

/**
 * {@link minimize} for an objective that may return promises. It takes the same steps, and pauses
 * between evaluations every few milliseconds, so that a page stays alive and a signal can arrive.
 */
export async function minimizeAsync(
  objective: AsyncObjective,
  x0: ArrayLike<number>,
  options: MinimizeOptions = {},
): Promise<MinimizeResult> {
  return solve(pausing(objective), x0, options, true);
}
