import { isBetaRule, type BetaRule } from '@cg/betas';
import type { ResultRow } from '@cg/profiles';
import { minimize, type Objective } from '@cg/solver';
import type { LoadedMethod } from '../load/method.ts';
import { solverOptions, type ResolvedSettings } from '../settings.ts';
import { Phase, type Pulse } from './pulse.ts';
import { timed } from './timing.ts';
import { gradientNormAt } from './verify.ts';

export type Measurement = Omit<ResultRow, 'problem' | 'n' | 'start' | 'method'>;

/** Two correct sums of a Euclidean norm may differ by this factor. */
const ROUNDING = 1 + 1e-9;
const LONGEST_REASON = 500;

/** A run that gave no result, and so has no costs. */
export function failure(status: 'error' | 'hung' | 'crashed', reason: string): Measurement {
  return {
    status,
    solved: false,
    iterations: NaN,
    valueEvaluations: NaN,
    gradientEvaluations: NaN,
    scheduledRestarts: NaN,
    safeguardRestarts: NaN,
    seconds: NaN,
    value: NaN,
    gradientNorm: NaN,
    reason: reason.slice(0, LONGEST_REASON),
  };
}

/** The same rule, telling the pulse while it runs. */
export function watched(rule: BetaRule, pulse: Pulse): BetaRule {
  const watch =
    (formula: BetaRule['beta']): BetaRule['beta'] =>
    (context, parameters) => {
      pulse.beat(Phase.inRule);
      const coefficient = formula.call(rule, context, parameters);
      pulse.beat(Phase.solving);
      return coefficient;
    };
  const { beta, theta, gamma } = rule;
  return { ...rule, beta: watch(beta), theta: theta && watch(theta), gamma: gamma && watch(gamma) };
}

interface Trial extends LoadedMethod {
  objective: Objective;
  x0: Float64Array;
  settings: ResolvedSettings;
}

/** Runs one method on one instance, and judges the returned point itself. */
export function measure(
  { objective, x0, method, memory, settings }: Trial,
  pulse: Pulse,
): Measurement {
  const beat = (): void => pulse.beat(Phase.solving);
  const options = {
    ...solverOptions(settings),
    method: isBetaRule(method) ? watched(method, pulse) : method,
    memory,
    // The solver asks before each evaluation.
    signal: {
      get aborted() {
        beat();
        return false;
      },
    },
  };
  // No profile reads the time of a failure, so only successes are worth repeating.
  const { result, seconds } = timed(
    () => minimize(objective, x0, options),
    (first) => first.converged,
  );

  const gradientNorm = gradientNormAt(objective, result.x, settings.norm, beat);
  const isStationary = gradientNorm <= settings.gradientTolerance * ROUNDING;
  const isFalseClaim = result.converged && !isStationary;
  return {
    status: isFalseClaim ? 'false-convergence' : result.status,
    solved: result.converged && isStationary,
    iterations: result.iterations,
    valueEvaluations: result.evaluations.value,
    gradientEvaluations: result.evaluations.gradient,
    scheduledRestarts: result.restarts.scheduled,
    safeguardRestarts: result.restarts.safeguard,
    seconds: Number(seconds.toPrecision(6)),
    value: result.value,
    gradientNorm,
    ...(isFalseClaim && { reason: 'The gradient at the returned point is above the tolerance.' }),
  };
}
