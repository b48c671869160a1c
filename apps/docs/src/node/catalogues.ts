import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Audit, Relation } from '@cg/audit';
import { isBetaRule, rules as established, type BetaRule } from '@cg/betas';
import { problems, suites, type Problem } from '@cg/problems';
import { libraries } from './workspace.ts';

export interface ExportedRule {
  rule: BetaRule;
  exportName: string;
  packageName: string;
  /** The built file that exports it. */
  file: string;
}

/** The established rules in their own order, then those of each package of rules. */
export async function exportedRules(): Promise<ExportedRule[]> {
  const sources = libraries().filter(({ name, isPaper }) => isPaper || name === '@cg/betas');
  const found: ExportedRule[] = [];
  for (const { name, folder } of sources) {
    const file = join(folder, 'dist/index.js');
    const exports: object = await import(pathToFileURL(file).href);
    for (const [exportName, rule] of Object.entries(exports)) {
      if (isBetaRule(rule)) found.push({ rule, exportName, packageName: name, file });
    }
  }
  const ids = [...new Set([...established, ...found.map(({ rule }) => rule)].map(({ id }) => id))];
  return ids.flatMap((id) => found.find(({ rule }) => rule.id === id) ?? []);
}

/** Plain text that neither Markdown nor Vue will read anything into. */
const plain = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>&$|#~]/g, '\\$&')
    .replace(/\{(?=\{)/g, '{\u200b');

const anchor = (id: string): string => id.replaceAll('+', '-plus').replace(/[^\w-]/g, '-');
const link = (id: string): string => `[\`${id}\`](#${anchor(id)})`;
const paragraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

const RELATIONS: Record<Relation, string> = {
  identical: 'Identical to',
  parallel: 'Parallel to',
  'under-exact-search': 'Under exact line search, the same as',
};

function findings({ equivalentTo, quadraticTermination, scaleInvariant, descent }: Audit): string {
  const relatives = Object.entries(RELATIONS).flatMap(([wanted, words]) => {
    const ids = equivalentTo
      .filter(({ relation }) => relation === wanted)
      .map(({ id }) => link(id));
    return ids.length > 0 ? `${words} ${ids.join(', ')}.` : [];
  });
  return [
    ...relatives,
    `${quadraticTermination ? 'Finishes' : 'Does not finish'} a convex quadratic in n exact steps.`,
    `${scaleInvariant ? 'Unchanged' : 'Changes'} when f is scaled.`,
    descent.counterexample
      ? `Can fail to go downhill under strong Wolfe with σ = ${descent.sigma}.`
      : `Went downhill in all ${descent.trials.toLocaleString('en')} trials under strong Wolfe with σ = ${descent.sigma}.`,
  ]
    .map((sentence) => `- ${sentence}`)
    .join('\n');
}

export function ruleEntry({ rule, exportName, packageName }: ExportedRule, audit: Audit): string {
  const constants = Object.entries(rule.parameters).map(
    ([name, value]) => `\`${name} = ${value}\``,
  );
  return paragraphs(
    `### ${plain(rule.name ?? rule.id)} {#${anchor(rule.id)}}`,
    `\`${rule.id}\` on the command line; \`${exportName}\` from \`${packageName}\`.` +
      (constants.length > 0 ? ` By default, ${constants.join(', ')}.` : ''),
    rule.tex && `$$\n${rule.tex}\n$$`,
    rule.note && plain(rule.note),
    findings(audit),
    rule.citation && `<small>${plain(rule.citation)}</small>`,
  );
}

function problemEntry(problem: Problem, sources: string[]): string {
  const { id, name, tex, dimension, start, minimum, note, source } = problem;
  return paragraphs(
    `### ${plain(name)} {#${anchor(id)}}`,
    `$$\n${tex}\n$$`,
    `\`${id}\` · ${plain(dimension.text)} · start: ${plain(start)} · minimum: ${plain(minimum)}` +
      ` · [source ${sources.indexOf(source) + 1}](#sources)`,
    note && `<small>${plain(note)}</small>`,
  );
}

export function problemCatalogue(): string {
  const suiteRows = Object.entries(suites).map(
    ([name, suite]) =>
      `| \`${name}\` | ${suite.problems.length} | ${suite.dims.join(', ')} | ${plain(suite.description)} |`,
  );
  const sources = [...new Set(problems.map(({ source }) => source))];
  return paragraphs(
    '## Suites',
    ['| Suite | Problems | n | Holds |', '| --- | --: | --: | --- |', ...suiteRows].join('\n'),
    '## Problems',
    ...problems.map((problem) => problemEntry(problem, sources)),
    '## Sources',
    sources.map((source, i) => `${i + 1}. ${plain(source)}`).join('\n'),
  );
}
