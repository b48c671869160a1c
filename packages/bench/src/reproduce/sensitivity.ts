import type { Experiment } from '@cg/betas';
import type { Run } from '@cg/profiles';
import type { MethodSource } from '../load/method.ts';
import type { CampaignResults } from '../results.ts';
import type { RunSettings } from '../settings.ts';
import { METHODS_FOLDER, methodsOf } from './experiment.ts';
import { judge, type Finding } from './verdicts.ts';
import { listOf } from './words.ts';

/** A campaign on the paper's instances. */
export interface Part {
  /** Under the paper's folder. */
  folder: string;
  label: string;
  methods: (MethodSource & { id: string; label?: string })[];
  settings: RunSettings;
}

/** How the paper's method fares against a rule that the paper does not compare it with. */
export interface RivalFinding {
  rival: string;
  solved: [own: number, rival: number];
  iterations: Finding;
  evaluations: Finding;
}

export interface Sensitivity {
  summary: string;
  /** For each other choice, the findings on the paper's claims, in their order. */
  choices: { label: string; findings: Finding[] }[];
  rivals: RivalFinding[];
}

type Reading = NonNullable<NonNullable<Experiment['sensitivity']>['readings']>[number];

function labelOf({ id, parameters = {} }: Reading): string {
  return [id, ...Object.entries(parameters).map(([name, value]) => `${name}=${value}`)].join(':');
}

/**
 * One campaign for each other setting, then one for all other readings and rivals. That one runs
 * the paper's methods again, since times compare only between runs that were made together.
 */
export function sensitivityParts(experiment: Experiment): Part[] {
  const { settings = [], readings = [], rivals = [] } = experiment.sensitivity ?? {};
  const methods = methodsOf(experiment).map((id) => ({ id }));
  const others = [
    ...readings.map((reading) => ({ ...reading, label: labelOf(reading) })),
    ...rivals.map((id) => ({ id })),
  ];
  const parts = settings.map(({ id, label, changes }) => ({
    folder: `sensitivity/${id}`,
    label,
    methods,
    settings: { ...experiment.settings, ...changes },
  }));
  if (others.length === 0) return parts;
  const folder = `sensitivity/${METHODS_FOLDER}`;
  return [
    ...parts,
    {
      folder,
      label: 'other methods',
      methods: [...methods, ...others],
      settings: experiment.settings,
    },
  ];
}

function rivalFinding(method: string, rival: string, runs: Run[]): RivalFinding {
  const solved = (id: string): number =>
    runs.filter((run) => run.method === id && run.solved).length;
  const [iterations, evaluations] = (['iterations', 'value_evaluations'] as const).map((metric) =>
    judge({ source: 'Not in the paper', kind: 'higher-profile', rival, metric }, method, runs),
  );
  return { rival, solved: [solved(method), solved(rival)], iterations, evaluations };
}

/** The choices under which a claim's verdict is not `verdict`. */
export function dissenting(
  choices: Sensitivity['choices'],
  claim: number,
  { verdict }: Finding,
): Sensitivity['choices'] {
  return choices.filter(({ findings }) => findings[claim].verdict !== verdict);
}

function summarize(findings: Finding[], choices: Sensitivity['choices']): string {
  if (choices.length === 0) return 'The experiment lists no other choices to try.';
  const steady = findings.filter(
    (finding, claim) => dissenting(choices, claim, finding).length === 0,
  );
  const labels = listOf(choices.map(({ label }) => `“${label}”`));
  return `${steady.length} of ${findings.length} verdicts ${steady.length === 1 ? 'stays' : 'stay'} the same under all the other choices tried: ${labels}.`;
}

/** @param results those of {@link sensitivityParts}, in their order */
export function assessSensitivity(
  experiment: Experiment,
  findings: Finding[],
  results: CampaignResults[],
): Sensitivity {
  const {
    method,
    claims,
    sensitivity: { settings = [], readings = [], rivals = [] } = {},
  } = experiment;
  const judged = (own: string, runs: Run[]): Finding[] =>
    claims.map((claim) =>
      judge(claim.method === method ? { ...claim, method: own } : claim, own, runs),
    );
  const others = results[settings.length]?.rows ?? [];
  const choices = [
    ...settings.map(({ label }, i) => ({ label, findings: judged(method, results[i].rows) })),
    ...readings.map((reading) => ({
      label: reading.label,
      findings: judged(labelOf(reading), others),
    })),
  ];
  return {
    summary: summarize(findings, choices),
    choices,
    rivals: rivals.map((rival) => rivalFinding(method, rival, others)),
  };
}
