import type { BetaContext } from './context.ts';

/** A rule's named constants. */
export type BetaParameters = Record<string, number>;

/** A rule as its author writes it. The new direction is −θ·g + β·d + γ·y. */
export interface BetaDefinition<P extends BetaParameters = BetaParameters> {
  /** The name on the command line, such as `hz+`. */
  readonly id: string;
  beta(context: BetaContext, parameters: P): number;
  /** Left out: 1. */
  theta?(context: BetaContext, parameters: P): number;
  /** Left out: 0. */
  gamma?(context: BetaContext, parameters: P): number;
  /** The vector that β multiplies. Left out: `'d'`. */
  readonly along?: 'd' | 's';
  /** Constants with their default values. */
  readonly parameters?: P;
  /** The name in full, such as `Hestenes–Stiefel`. */
  readonly name?: string;
  /** The formula, as TeX mathematics without delimiters. */
  readonly tex?: string;
  readonly citation?: string;
  /** What a user should know about the formula or its source. */
  readonly note?: string;
}

/** A rule, ready for the solver. It is a plain value, so any copy of this package can run it. */
export interface BetaRule<P extends BetaParameters = BetaParameters> extends BetaDefinition<P> {
  readonly along: 'd' | 's';
  readonly parameters: P;
  /** The same rule, with some of its parameters changed. */
  with(parameters: Partial<P>): BetaRule<P>;
}

const OPTIONAL_FIELDS: Record<string, string> = {
  theta: 'function',
  gamma: 'function',
  along: 'string',
  parameters: 'object',
  name: 'string',
  tex: 'string',
  citation: 'string',
  note: 'string',
};

function checkDefinition(definition: BetaDefinition): void {
  const { id, beta, ...rest } = definition ?? {};
  if (typeof id !== 'string' || id === '') {
    throw new TypeError(`A rule needs an id, a string that is not empty, but got ${String(id)}.`);
  }
  if (typeof beta !== 'function') {
    throw new TypeError(`Rule ${id}: beta must be a function, but got ${typeof beta}.`);
  }
  for (const [field, value] of Object.entries(rest)) {
    // `with` arrives when a rule is spread into a variant of it.
    if (value === undefined || field === 'with') continue;
    const type = Object.hasOwn(OPTIONAL_FIELDS, field) && OPTIONAL_FIELDS[field];
    if (!type) {
      const fields = Object.keys(OPTIONAL_FIELDS).join(', ');
      throw new TypeError(`Rule ${id}: unknown field ${field}. Expected id, beta, ${fields}.`);
    }
    if (typeof value !== type) {
      throw new TypeError(`Rule ${id}: ${field} must be of type ${type}, but got ${typeof value}.`);
    }
  }
  if (rest.along !== undefined && rest.along !== 'd' && rest.along !== 's') {
    throw new RangeError(`Rule ${id}: along must be 'd' or 's', but got ${rest.along}.`);
  }
  for (const [name, value] of Object.entries(rest.parameters ?? {})) {
    if (!Number.isFinite(value)) {
      const arrived = typeof value === 'number' ? value : typeof value;
      throw new RangeError(`Rule ${id}: ${name} must be a finite number, but got ${arrived}.`);
    }
  }
}

/** Makes a rule from its formula. A rule needs no guards: the solver has them. */
/* @__NO_SIDE_EFFECTS__ */
export function defineBeta<P extends BetaParameters = Record<never, number>>(
  definition: BetaDefinition<P>,
): BetaRule<P> {
  checkDefinition(definition);
  const parameters = Object.freeze({ ...definition.parameters }) as P;
  return Object.freeze({
    ...definition,
    along: definition.along ?? 'd',
    parameters,
    with(changes: Partial<P>): BetaRule<P> {
      const unknown = Object.keys(changes).find((name) => !Object.hasOwn(parameters, name));
      if (unknown !== undefined) {
        const known = Object.keys(parameters).join(', ') || 'none';
        throw new TypeError(`Rule ${definition.id} has no parameter ${unknown}. It has: ${known}.`);
      }
      return defineBeta({ ...definition, parameters: { ...parameters, ...changes } });
    },
  });
}

/** Whether a value is a rule, from whichever copy of this package. */
export function isBetaRule(value: unknown): value is BetaRule {
  const rule = value as Partial<BetaRule> | null | undefined;
  return (
    typeof rule?.id === 'string' &&
    typeof rule.beta === 'function' &&
    typeof rule.with === 'function'
  );
}
