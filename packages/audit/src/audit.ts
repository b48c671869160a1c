import { isBetaRule, rules, type BetaParameters, type BetaRule } from '@cg/betas';
import { testDescent, type Descent } from './descent.ts';
import { holds, overlap, RELATIONS, type Evidence, type Relation } from './equivalence.ts';
import { findFaults, type Faults } from './faults.ts';
import { terminatesOnQuadratics } from './quadratic.ts';
import { wolfeSteps } from './samples.ts';
import { testScaling, type Scaling } from './scaling.ts';
import { matchingParameters } from './special-case.ts';

export interface AuditOptions {
  /** The rules to compare with. Default: those of @cg/betas. */
  known?: readonly BetaRule[];
  /** The curvature constant of the strong Wolfe conditions, between 0 and 1. Default: 0.1. */
  sigma?: number;
  /** A whole number. Another seed draws other steps. Default: 1. */
  seed?: number;
}

/** Plain data, ready for JSON. */
export interface Audit {
  id: string;
  /** The number of known rules that it was compared with. */
  compared: number;
  /** Each with its strongest relation, and the strongest first. */
  equivalentTo: { id: string; relation: Relation }[];
  /** Known rules that become identical to it when their parameters are changed to these. */
  specialCaseOf: { id: string; parameters: BetaParameters }[];
  /** For a rule that is identical to none: those that it agrees with after most steps, the nearest first. */
  overlaps: { id: string; share: number }[];
  /** Whether n exact steps finish a convex quadratic. */
  quadraticTermination: boolean;
  /** Whether it takes the same steps on c·f as on f. With θ = 1, that is whether β is unchanged. */
  scaleInvariant: boolean;
  scaling: Scaling;
  descent: Descent;
  faults: Faults;
}

function checkArguments(
  rule: BetaRule,
  { known, seed }: Required<AuditOptions>,
  unknown: string[],
): void {
  if (![rule, ...known].every(isBetaRule))
    throw new TypeError('Expected rules made by defineBeta, but got another value.');
  if (unknown.length > 0)
    throw new TypeError(`Unknown option ${unknown[0]}. Expected known, sigma or seed.`);
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new RangeError(`seed must be a whole number, 0 or more, but got ${seed}.`);
}

function findRelatives(
  rule: BetaRule,
  known: readonly BetaRule[],
  evidence: Evidence,
): Pick<Audit, 'compared' | 'equivalentTo' | 'specialCaseOf' | 'overlaps'> {
  const others = known
    .map((other) => ({
      other,
      id: other.id,
      relation: RELATIONS.find((relation) => holds(relation, rule, other, evidence)),
    }))
    .filter(({ id, relation }) => !(id === rule.id && relation === 'identical'));
  const isNew = others.every(({ relation }) => relation !== 'identical');
  return {
    compared: others.length,
    equivalentTo: RELATIONS.flatMap((relation) =>
      others.filter((found) => found.relation === relation).map(({ id }) => ({ id, relation })),
    ),
    specialCaseOf: others.flatMap(({ other, id, relation }) => {
      const parameters =
        relation !== 'identical' &&
        other.beta !== rule.beta &&
        matchingParameters(rule, other, evidence);
      return parameters ? [{ id, parameters }] : [];
    }),
    overlaps: (isNew ? others : [])
      .flatMap(({ other, id }) => {
        const share = overlap(rule, other, evidence);
        return share ? [{ id, share }] : [];
      })
      .sort((a, b) => b.share - a.share),
  };
}

/**
 * Tests a rule numerically, on seeded steps and runs. It takes about a second.
 * A rule that throws or gives NaN is reported in `faults`.
 */
export function audit(rule: BetaRule, options: AuditOptions = {}): Audit {
  const { known = rules, sigma = 0.1, seed = 1, ...unknown } = options;
  checkArguments(rule, { known, sigma, seed }, Object.keys(unknown));
  const descent = testDescent(rule, sigma, seed);
  const steps = wolfeSteps(seed);
  const scaling = testScaling(rule, seed);
  return {
    id: rule.id,
    ...findRelatives(rule, known, { steps, seed }),
    quadraticTermination: terminatesOnQuadratics(rule, seed),
    scaleInvariant: scaling.trials > 0 && scaling.changed === 0,
    scaling,
    descent,
    faults: findFaults(rule, steps),
  };
}
