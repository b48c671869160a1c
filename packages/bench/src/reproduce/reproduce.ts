import { join } from 'node:path';
import type { Experiment } from '@cg/betas';
import { CampaignError } from '../campaign-error.ts';
import type { CampaignOptions } from '../options.ts';
import { planMethods } from '../plan/methods.ts';
import { writeReport } from '../report/write-report.ts';
import { runCampaign, type CampaignOutcome } from '../run-campaign.ts';
import { methodsOf, readExperiment } from './experiment.ts';
import { atSize, experimentInstances, printedRuns } from './instances.ts';
import { redrawnSections } from './redrawn.ts';
import {
  choicesOf,
  choicesSection,
  claimsSection,
  criteriaSection,
  sensitivitySections,
  summaryOf,
} from './sections.ts';
import { assessSensitivity, sensitivityParts, type Part, type Sensitivity } from './sensitivity.ts';
import { judge, type Finding } from './verdicts.ts';

export interface ReproduceOptions {
  experiment: Experiment;
  /** A bench folder. The runs that it has already are not run again. */
  folder: string;
  /** By id, the file that exports each rule that is not in @cg/betas. */
  modules?: ReadonlyMap<string, string | undefined>;
  /** Whether to try the experiment's other choices and rivals too, in folders under sensitivity/. */
  sensitivity?: boolean;
  /** Runs each campaign, and may add `jobs`, `signal` or `onProgress`. Left out: `runCampaign`. */
  run?(campaign: CampaignOptions, label: string): Promise<CampaignOutcome>;
}

export interface Reproduction {
  /** The verdicts counted, and how near the runs come to the paper's table. */
  summary: string;
  instances: number;
  claims: Finding[];
  /** Every setting that the paper leaves open, and what was chosen. */
  choices: Experiment['choices'];
  /** The paper's figures, redrawn. `name` is the stem of each one's files in figures/. */
  figures: { name: string; caption: string }[];
  sensitivity?: Sensitivity;
}

/** Refuses now what would otherwise fail only after minutes of runs. */
async function check(experiment: Experiment, campaigns: CampaignOptions[]): Promise<void> {
  for (const { methods, settings = {} } of campaigns) await planMethods(methods, settings);
  printedRuns(experiment);
  const sizes = campaigns[0].instances.map(({ problem, n }) => ({ problem: String(problem), n }));
  const stray = [...experiment.claims, ...(experiment.figures ?? [])].find(
    ({ n }) => atSize(sizes, n).length === 0,
  );
  if (stray)
    throw new CampaignError(
      `Wrong experiment: a claim or figure is about n = ${stray.n}, but no problem has that size.`,
    );
}

/**
 * Reruns a paper's experiment, judges its claims, and writes the folder's report. If a campaign is
 * stopped, it gives `undefined`, and the next call goes on from there.
 * @throws CampaignError for a wrong experiment, or a folder that `runCampaign` refuses
 */
export async function reproduce(options: ReproduceOptions): Promise<Reproduction | undefined> {
  const { folder, modules, run = runCampaign } = options;
  const experiment = readExperiment(options.experiment);
  const { title, method, settings } = experiment;
  const instances = experimentInstances(experiment);
  const own: Part = {
    folder: '',
    label: '',
    methods: methodsOf(experiment).map((id) => ({ id })),
    settings,
  };
  const parts = [own, ...(options.sensitivity ? sensitivityParts(experiment) : [])];
  const campaigns = parts.map((part) => ({
    folder: join(folder, part.folder),
    methods: part.methods.map((source) => ({ ...source, module: modules?.get(source.id) })),
    settings: part.settings,
    instances,
  }));
  await check(experiment, campaigns);

  const outcomes: CampaignOutcome[] = [];
  for (const [i, campaign] of campaigns.entries()) {
    const outcome = await run(campaign, i === 0 ? title : `${title}, ${parts[i].label}`);
    if (outcome.rows.length < outcome.total) return undefined;
    outcomes.push(outcome);
  }

  const [main, ...others] = outcomes;
  const claims = experiment.claims.map((claim) => judge(claim, method, main.rows));
  const sensitivity = options.sensitivity
    ? assessSensitivity(experiment, claims, others)
    : undefined;
  const summary = summaryOf(experiment, claims, main.rows);
  const redrawn = redrawnSections(experiment, main.rows);
  await writeReport(main.rows, folder, {
    title: `${title}: the paper’s experiment, rerun`,
    notes: main.notes,
    settings: main.settings,
    sections: [
      claimsSection(experiment, claims, summary),
      ...redrawn,
      choicesSection(experiment),
      ...(sensitivity ? sensitivitySections(experiment, claims, sensitivity, others.at(-1)) : []),
      criteriaSection(experiment),
    ],
  });
  return {
    summary,
    instances: instances.length,
    claims,
    choices: choicesOf(experiment),
    figures: redrawn.flatMap(({ figures = [] }) =>
      figures.map(({ name, caption }) => ({ name, caption })),
    ),
    sensitivity,
  };
}
