import type { BetaRule } from '@cg/betas';
import { turn, type Step } from './step.ts';

/** How a rule misbehaved on Wolfe steps. */
export interface Faults {
  trials: number;
  /** The steps after which a coefficient was NaN or infinite. */
  notFinite: number;
  thrown: number;
  /** The first exception's message. */
  message: string | null;
  /** Whether a step always gave the same coefficients. A rule with memory or chance does not. */
  repeatable: boolean;
}

export function findFaults(rule: BetaRule, steps: Step[]): Faults {
  const turns = steps.map((step) => turn(rule, step));
  const messages = turns.flatMap(({ thrown }) => thrown ?? []);
  // In the other order, so that each step follows a different one.
  const repeatable = [...turns]
    .reverse()
    .every(({ step, direction }) =>
      turn(rule, step).direction.every((entry, i) => Object.is(entry, direction[i])),
    );
  return {
    trials: steps.length,
    notFinite: turns.filter(({ size }) => !Number.isFinite(size)).length - messages.length,
    thrown: messages.length,
    message: messages[0] ?? null,
    repeatable,
  };
}
