import type { BetaContext } from './context.ts';
import type { BetaRule } from './define-beta.ts';

/** The new direction is −θ·g + β·d + γ·y. */
export interface Coefficients {
  theta: number;
  /** Always the multiplier of d, also for a rule that is written along s. */
  beta: number;
  gamma: number;
}

function checked(value: unknown, rule: BetaRule, name: string): number {
  if (typeof value === 'number') return value;
  throw new TypeError(`Rule ${rule.id}: ${name} must return a number, but got ${typeof value}.`);
}

/** Evaluates a rule. The coefficients may be NaN or infinite: guarding them is the caller's job. */
export function coefficients(rule: BetaRule, context: BetaContext): Coefficients {
  const { parameters } = rule;
  const beta = checked(rule.beta(context, parameters), rule, 'beta');
  return {
    theta: rule.theta ? checked(rule.theta(context, parameters), rule, 'theta') : 1,
    beta: rule.along === 's' ? beta * context.alpha : beta,
    gamma: rule.gamma ? checked(rule.gamma(context, parameters), rule, 'gamma') : 0,
  };
}
