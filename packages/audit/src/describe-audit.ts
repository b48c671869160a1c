import type { Audit } from './audit.ts';
import type { Counterexample } from './counterexample.ts';
import type { Relation } from './equivalence.ts';
import { LARGEST_QUADRATIC } from './quadratic.ts';
import { counted, listed, number, oneLine, vector } from './words.ts';

/** One question of an audit, with its answer as plain text. */
export interface AuditSection {
  heading: string;
  sentences: string[];
}

function faultSentences({ faults }: Audit): string[] {
  const share = (count: number): string =>
    `${count.toLocaleString('en')} of ${counted(faults.trials, 'Wolfe step')}`;
  return [
    faults.thrown > 0 &&
      `It threw on ${share(faults.thrown)}, which would end a run. The first message: ${oneLine(faults.message ?? '')}`,
    faults.notFinite > 0 &&
      `A coefficient was NaN or infinite on ${share(faults.notFinite)}. The solver restarts along −g there. Look for a root or logarithm of a negative number, or a division by zero.`,
    !faults.repeatable &&
      'The same step gave different coefficients, so the rule has memory or uses chance. The audit assumes that it has neither: do not rely on the answers below.',
  ].filter((sentence) => sentence !== false);
}

const RELATION_SENTENCES: Record<Relation, (names: string) => string> = {
  identical: (names) =>
    `It is identical to ${names}: the same direction after every Wolfe step tried. Any difference in a benchmark comes from rounding.`,
  parallel: (names) =>
    `It is parallel to ${names}: the same direction times a positive factor, after every Wolfe step tried. Only the length of d differs, which matters to the next line search's first trial and to a formula that depends on that length.`,
  'under-exact-search': (names) =>
    `Under exact line search it visits the same points as ${names}. Only an inexact search can tell them apart.`,
};

function noveltySentences({ equivalentTo, specialCaseOf, overlaps, compared }: Audit): string[] {
  const [identical, ...weaker] = Object.entries(RELATION_SENTENCES).map(([wanted, sentence]) => {
    const ids = equivalentTo
      .filter(({ relation }) => relation === wanted)
      .map(({ id }) => oneLine(id));
    return ids.length > 0 ? [sentence(listed(ids))] : [];
  });
  const members = specialCaseOf.map(({ id, parameters }) =>
    oneLine(
      `${id}:${Object.entries(parameters)
        .map(([name, value]) => `${name}=${value}`)
        .join(',')}`,
    ),
  );
  const sentences = [
    ...identical,
    ...(members.length > 0
      ? [`It is a special case of a rule with parameters: it equals ${listed(members)}.`]
      : []),
    ...weaker.flat(),
    ...overlaps
      .slice(0, 1)
      .map(
        ({ id, share }) =>
          `It agrees with ${oneLine(id)} after ${Math.floor(100 * share)}% of the Wolfe steps tried, so a clamp, a guard or a switch is all that parts them.`,
      ),
  ];
  const others = counted(compared, 'other rule');
  if (sentences.length === 0)
    return [`No. It matches none of the ${others} compared, even under exact line search.`];
  const isKnown =
    members.length > 0 || equivalentTo.some(({ relation }) => relation !== 'under-exact-search');
  return [
    isKnown ? 'Yes.' : `No. None of the ${others} compared is identical or parallel to it.`,
    ...sentences,
  ];
}

function scalingSentences({ scaling: { trials, changed, example } }: Audit): string[] {
  if (trials === 0) return ['This could not be tested, since the rule gave no direction.'];
  if (changed === 0)
    return [`Yes. Multiplying f by a constant changed none of ${counted(trials, 'direction')}.`];
  const change = example
    ? ` In one, multiplying f by ${example.factor} took β from ${number(example.beta, 4)} to ${number(example.scaledBeta, 4)}.`
    : '';
  const cause =
    changed < trials / 2
      ? 'a clamp or a threshold with a fixed constant'
      : 'terms in different units, such as a norm that lacks its square';
  return [
    `No. Multiplying f by a constant changed ${changed.toLocaleString('en')} of ${counted(trials, 'direction')}.${change}`,
    `So its results depend on the units of f. Look for ${cause}.`,
  ];
}

function ending({ failure, theta, beta, gamma, direction, slope }: Counterexample): string {
  if (failure === 'throws') return 'Then the rule throws.';
  const values = listed([
    ...(theta === 1 ? [] : [`θ = ${number(theta)}`]),
    `β = ${number(beta)}`,
    ...(gamma === 0 ? [] : [`γ = ${number(gamma)}`]),
  ]);
  if (failure === 'not-finite') return `Then ${values}, which gives no direction.`;
  const verdict = failure === 'flat' ? 'is zero, to rounding' : `= ${number(slope)} is positive`;
  return `Then ${values}, so the next d = ${vector(direction)}. Its slope g·d ${verdict}.`;
}

function descentSentences({ descent: { trials, counterexample } }: Audit): string[] {
  if (!counterexample)
    return [`No counterexample in ${counted(trials, 'trial')}. That is evidence, not a proof.`];
  const { objective, start, steps } = counterexample;
  const point = ({ x, f, g }: typeof start): string =>
    `x = ${vector(x)}, where f = ${number(f)} and g = ${vector(g)}`;
  return [
    `No. In this run every step meets the conditions. Take ${objective ? `f = ${objective}` : 'any smooth f with the values and gradients below'}.`,
    `Start at ${point(start)}.`,
    ...steps.map(
      (step, k) =>
        `Step ${k + 1}: α = ${number(step.alpha, 15)} along d = ${vector(step.d)} reaches ${point(step)}.`,
    ),
    ending(counterexample),
    'The solver restarts along −g at such a point, and counts a safeguard restart.',
  ];
}

/** An audit in plain sentences. They hold the ids of rules, so escape them for HTML. */
export function describeAudit(audit: Audit): AuditSection[] {
  const termination = audit.quadraticTermination
    ? `Yes, on every quadratic tried, with n from 2 to ${LARGEST_QUADRATIC}.`
    : 'No. So it does not reduce to linear conjugate gradients, and may converge slowly near a minimum.';
  return [
    { heading: 'The rule has faults', sentences: faultSentences(audit) },
    { heading: 'Does it equal another known rule?', sentences: noveltySentences(audit) },
    { heading: 'Does it finish a convex quadratic in n exact steps?', sentences: [termination] },
    { heading: 'Is it unchanged when f is scaled?', sentences: scalingSentences(audit) },
    {
      heading: `Does it always go downhill under strong Wolfe, with σ = ${audit.descent.sigma}?`,
      sentences: descentSentences(audit),
    },
  ].filter(({ sentences }) => sentences.length > 0);
}
