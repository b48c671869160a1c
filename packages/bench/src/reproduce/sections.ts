import type { Experiment } from '@cg/betas';
import type { Run, Table } from '@cg/profiles';
import type { ReportSection } from '@cg/profiles/report';
import type { CampaignResults } from '../results.ts';
import { methodsOf } from './experiment.ts';
import { atSize, printedRuns, startName } from './instances.ts';
import { agreement, isPrinted } from './redrawn.ts';
import { dissenting, type RivalFinding, type Sensitivity } from './sensitivity.ts';
import { claimants, CRITERIA, judge, type Finding, type Verdict } from './verdicts.ts';
import { listOf } from './words.ts';

/** What the solver settles in every experiment, and no paper's data can change. */
const SOLVER_CHOICES: Experiment['choices'] = [
  {
    setting: 'Trial steps',
    chosen:
      'This solver’s, for every method. The first repeats the length of the last step, and rounding in f is tolerated',
    reason: 'The conditions on a step do not say how it is found, and counts depend on that.',
  },
  {
    setting: 'A direction that is not downhill, or a failed search',
    chosen: 'A restart along −g, which is counted',
    reason: 'The run would otherwise end there.',
  },
];

const TIMING: Experiment['choices'][number] = {
  setting: 'Time',
  chosen: 'By the clock; for a short run, that of its fastest repeat',
  reason:
    'Many runs are too short to time once. Times depend on the machine and its load, so a verdict on time may not repeat.',
};

export const choicesOf = ({ choices, claims }: Experiment): Experiment['choices'] => [
  ...choices,
  ...SOLVER_CHOICES,
  ...(claims.some((claim) => 'metric' in claim && claim.metric === 'time') ? [TIMING] : []),
];

function tally(findings: Finding[]): string {
  const count = (verdict: Verdict): number =>
    findings.filter((each) => each.verdict === verdict).length;
  const [held, failed, open] = [count('holds'), count('does not hold'), count('cannot tell')];
  const claims = `${findings.length} ${findings.length === 1 ? 'claim' : 'claims'}`;
  if (open === findings.length) return `Of ${claims}, these runs settle none either way.`;
  const parts = [
    held > 0 && `${held} ${held === 1 ? 'holds' : 'hold'}`,
    failed > 0 && `${failed} ${failed === 1 ? 'does' : 'do'} not hold`,
    open > 0 && `we cannot tell for ${open}`,
  ].filter((part) => part !== false);
  return `Of ${claims}, in these runs ${listOf(parts)}.`;
}

export function summaryOf(experiment: Experiment, findings: Finding[], runs: Run[]): string {
  return [tally(findings), agreement(experiment, runs) ?? []].flat().join(' ');
}

/** Our figure for each claim, computed from the paper's own table in place of our runs. */
function fromPrintedTable(experiment: Experiment): (string | null)[] {
  const runs = printedRuns(experiment);
  return experiment.claims.map((claim) =>
    isPrinted(
      experiment,
      claimants(claim, experiment.method),
      'metric' in claim ? claim.metric : undefined,
    ) && atSize(runs, claim.n).length > 0
      ? judge(claim, experiment.method, runs).ours
      : null,
  );
}

export function claimsSection(
  experiment: Experiment,
  findings: Finding[],
  summary: string,
): ReportSection {
  const { citation, notes = [], table } = experiment;
  const theirs = fromPrintedTable(experiment);
  const claims: Table = {
    name: 'claims',
    caption: `Each claim beside our figure and its 95% interval. A ratio is the method’s cost over the rival’s.${table ? ` “From ${table.name}” is the same figure, computed from the paper’s own rows.` : ''}`,
    columns: [
      'Claim',
      'Printed',
      ...(table ? [`From ${table.name}`] : []),
      'Ours',
      'Verdict',
      'Why',
    ],
    rows: findings.map(({ claim, source, printed, ours, verdict, reason }, i) => [
      `${claim} (${source})`,
      printed,
      ...(table ? [theirs[i]] : []),
      ours,
      verdict,
      reason,
    ]),
  };
  const scope =
    'This is a rerun with our own code, and with our choices where the paper is silent. A claim that does not hold here may have held in the authors’ runs.';
  return {
    heading: 'The paper’s claims',
    lead: summary,
    paragraphs: [citation, scope, ...notes],
    tables: [claims],
  };
}

export function criteriaSection({ claims }: Experiment): ReportSection {
  const general =
    'Intervals come from resampling whole functions, so they show how much a figure depends on which functions were chosen. Where the interval settles nothing, we cannot tell, which is no finding against the claim. A claim on costs never holds for a method that solves clearly fewer instances than its rival.';
  const kinds = new Set(claims.map(({ kind }) => kind));
  return {
    heading: 'How the verdicts are reached',
    paragraphs: [general, ...[...kinds].map((kind) => CRITERIA[kind])],
  };
}

export function choicesSection(experiment: Experiment): ReportSection {
  const { problems, stated } = experiment;
  const tables: Table[] = [
    {
      name: 'choices',
      caption: 'The settings that the paper leaves open.',
      columns: ['Setting', 'Our choice', 'Why'],
      rows: choicesOf(experiment).map(({ setting, chosen, reason }) => [setting, chosen, reason]),
    },
  ];
  if (Array.isArray(problems)) {
    tables.push({
      name: 'paper-problems',
      caption: 'The paper’s functions, and the problems that stand for them.',
      columns: ['Function', 'Problem', 'Sizes', 'Starts'],
      rows: problems.map(({ name, id, dims, starts }) => [
        name,
        id,
        dims.join(', '),
        starts?.map(startName).join('; ') ?? 'standard',
      ]),
    });
  }
  return {
    heading: 'What the paper leaves open',
    paragraphs: [`The paper gives ${stated}.`],
    tables,
  };
}

const STANDING: Record<Verdict, string> = {
  holds: 'ahead',
  'does not hold': 'not ahead',
  'cannot tell': 'no clear lead',
};

function rivalsTable(method: string, rivals: RivalFinding[]): Table {
  const standing = ({ ours, verdict }: Finding): string => `${STANDING[verdict]}: ${ours}`;
  return {
    name: 'other-rivals',
    caption: `${method} against rules that the paper does not compare it with, under the same settings. A ratio below 1 favours ${method}. “Ahead” is judged as for a profile.`,
    columns: [
      'Rival',
      `Solved by ${method}`,
      'Solved by the rival',
      'Iterations',
      'Function evaluations',
    ],
    rows: rivals.map(({ rival, solved, iterations, evaluations }) => [
      rival,
      ...solved,
      standing(iterations),
      standing(evaluations),
    ]),
  };
}

function survivalTables(findings: Finding[], choices: Sensitivity['choices']): Table[] {
  const survival: Table = {
    name: 'sensitivity',
    caption: 'Whether each verdict survives other reasonable choices.',
    columns: ['Claim', 'Verdict', 'Survives', 'Other verdicts'],
    rows: findings.map((finding, i) => {
      const others = dissenting(choices, i, finding).map(
        ({ label, findings }) => `${label}: ${findings[i].verdict}.`,
      );
      return [finding.claim, finding.verdict, others.length > 0 ? 'no' : 'yes', others.join(' ')];
    }),
  };
  const figures: Table = {
    name: 'sensitivity-figures',
    caption: 'Our figure for each claim under each other choice.',
    columns: ['Claim', 'Choice', 'Ours', 'Verdict', 'Why'],
    rows: findings.flatMap(({ claim }, i) =>
      choices.map(({ label, findings: { [i]: found } }) => [
        claim,
        label,
        found.ours,
        found.verdict,
        found.reason,
      ]),
    ),
  };
  return [survival, figures];
}

/** @param others the runs of the paper's methods together with the other readings and rivals */
export function sensitivitySections(
  experiment: Experiment,
  findings: Finding[],
  sensitivity: Sensitivity,
  others?: CampaignResults,
): ReportSection[] {
  const { summary, choices, rivals } = sensitivity;
  const section: ReportSection = {
    heading: 'Sensitivity',
    lead: summary,
    paragraphs: [
      'These runs are in bench folders of their own under sensitivity/, and not in this folder’s results.csv.',
    ],
    tables: choices.length > 0 ? survivalTables(findings, choices) : [],
  };
  if (!others || rivals.length === 0) return [section];
  const shown = [...methodsOf(experiment), ...rivals.map(({ rival }) => rival)];
  const figures = (['iterations', 'value_evaluations'] as const).map((metric) => ({
    name: `other-rivals-${metric}`,
    caption: 'The paper’s methods, with the other rivals.',
    kind: 'profile' as const,
    runs: others.rows.filter(({ method }) => shown.includes(method)),
    metric,
  }));
  const tables = [rivalsTable(experiment.method, rivals)];
  return [section, { heading: 'Other rivals', paragraphs: others.notes, tables, figures }];
}
