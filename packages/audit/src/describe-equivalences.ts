import type { BetaRule } from '@cg/betas';
import { holds, RELATIONS, type Relation } from './equivalence.ts';
import { wolfeSteps } from './samples.ts';
import { listed } from './words.ts';

export interface LabelledRule {
  label: string;
  rule: BetaRule;
}

const SENTENCES: Record<Relation, string> = {
  identical:
    'are equivalent: their directions are identical. With the same settings and a Wolfe search, any difference between them comes from rounding.',
  parallel:
    'are equivalent: after a Wolfe step their directions are parallel, and differ only in length.',
  'under-exact-search':
    'would visit the same points under exact line search. Only an inexact search can tell them apart.',
};

/** What to say of each group of equivalent methods in a comparison, as plain text. */
export function describeEquivalences(methods: readonly LabelledRule[]): string[] {
  const evidence = { steps: wolfeSteps(1), seed: 1 };
  const said = new Set<string>();
  return RELATIONS.flatMap((relation) => {
    const groups: LabelledRule[][] = [];
    for (const method of methods) {
      const group = groups.find(([{ rule }]) => holds(relation, rule, method.rule, evidence));
      if (group) group.push(method);
      else groups.push([method]);
    }
    return groups.flatMap((group) => {
      const names = listed(group.map(({ label }) => label));
      if (group.length === 1 || said.has(names)) return [];
      said.add(names);
      return `${names} ${SENTENCES[relation]}`;
    });
  });
}
