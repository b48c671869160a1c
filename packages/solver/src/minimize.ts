import { createWorkspace } from '@cg/linalg';
import { FiniteDifferences } from './derivatives/finite-differences.ts';
import { Driver } from './driver.ts';
import { checkPoint } from './misuse.ts';
import { Budget } from './objective/budget.ts';
import { Evaluator } from './objective/evaluator.ts';
import { checkOptions } from './options.ts';
import { Stop } from './stop.ts';
import { chooseStrategy } from './strategy.ts';
import { perform, type Task } from './task.ts';
import type { AsyncObjective, MinimizeOptions, MinimizeResult, Objective } from './types.ts';
import { Walk, WALK_VECTORS } from './walk.ts';

function* solve(
  objective: AsyncObjective,
  x0: ArrayLike<number>,
  options: MinimizeOptions,
  isAsync: boolean,
): Task<MinimizeResult> {
  checkPoint('x0', x0);
  checkOptions(options);
  const budget = new Budget(options, isAsync);
  const evaluator = new Evaluator(objective, budget);
  const differences = evaluator.offersGradient ? undefined : new FiniteDifferences(evaluator, x0);
  const strategy = chooseStrategy(options, x0.length, evaluator.offersGradient);
  const space = createWorkspace(x0.length, WALK_VECTORS + strategy.vectors);
  const walk = new Walk(space, evaluator, differences, options.norm === 'euclidean', x0);
  const driver = new Driver(walk, strategy, options);

  let stop: Stop;
  try {
    stop = yield* driver.descend();
  } catch (thrown) {
    if (!(thrown instanceof Stop)) throw thrown;
    stop = thrown;
  }
  const { answer } = driver;
  const x = new Float64Array(answer.x);
  space.release();
  return {
    x,
    value: answer.value,
    gradientNorm: answer.norm,
    converged: stop.status === 'converged',
    status: stop.status,
    message: stop.message,
    iterations: driver.iterations,
    evaluations: { value: budget.values, gradient: budget.gradients },
    restarts: driver.restarts,
    kernels: space.kernels,
  };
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
  return perform(solve(objective, x0, options, false)) as MinimizeResult;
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
  return perform(solve(objective, x0, options, true));
}
