import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { formatResultsCsv, type ResultRow } from '@cg/profiles';
import { reasonOf } from './campaign-error.ts';
import { checkOptions, type CampaignOptions } from './options.ts';
import { planInstances, shareOf } from './plan/instances.ts';
import { planMethods, type PlannedMethod } from './plan/methods.ts';
import { describeCampaigns, rowsOf, type CampaignResults } from './results.ts';
import { execute } from './run/execute.ts';
import type { RunTask } from './run/tasks.ts';
import { Threads } from './run/threads.ts';
import { resolveSettings } from './settings.ts';
import { currentMachine, currentVersions } from './store/environment.ts';
import { makeFolder, replaceFile, writing } from './store/files.ts';
import { lockFolder, type Lock } from './store/lock.ts';
import { FORMAT_VERSION, writeManifest, type Manifest } from './store/manifest.ts';
import { resumeFolder } from './store/resume.ts';
import { appendRun, runKey } from './store/run-log.ts';

export interface CampaignOutcome extends CampaignResults {
  /** The runs of the campaign, or of its shard. There are fewer rows only if it was stopped. */
  total: number;
  /** How many of the rows were stored already. */
  reused: number;
}

interface Plan {
  manifest: Manifest;
  methods: PlannedMethod[];
  tasks: RunTask[];
}

async function planCampaign(options: CampaignOptions): Promise<Plan> {
  const { settings = {}, seed = 1, shard } = options;
  const methods = await planMethods(options.methods, settings);
  const instances = await planInstances(options.instances, seed);
  const manifest: Manifest = {
    formatVersion: FORMAT_VERSION,
    settings: resolveSettings(settings),
    seed,
    shard,
    versions: currentVersions(),
    machine: currentMachine(),
    mixesMachines: false,
    methods: methods.map(({ label, digest, source, settings }) => ({
      label,
      digest,
      formula: source.formula,
      settings,
    })),
    equivalences: [],
    instances: instances.map(({ problem, n, start, digest }) => ({ problem, n, start, digest })),
  };
  const tasks = shareOf(instances, shard).flatMap((instance) =>
    methods.map((method) => ({ method, instance, seed })),
  );
  return { manifest, methods, tasks };
}

/** The solver sees its time limit only between evaluations, so a limit also bounds the wait for one. */
function hangLimitOf({ hangLimit }: CampaignOptions, methods: PlannedMethod[]): number {
  const timeLimit = Math.max(...methods.map(({ settings }) => settings.timeLimit ?? Infinity));
  return hangLimit ?? (timeLimit === Infinity ? 60_000 : timeLimit + 2_000);
}

async function findEquivalences(
  threads: Threads,
  methods: PlannedMethod[],
  rows: ResultRow[],
): Promise<string[]> {
  const broken = new Set(
    rows.filter((row) => Number.isNaN(row.iterations)).map((row) => row.method),
  );
  const working = new Set(rows.filter((row) => row.iterations > 1).map((row) => row.method));
  // Where a problem is at fault every method breaks, so one that works elsewhere is still compared.
  const sound = methods.filter(({ label }) => !broken.has(label) || working.has(label));
  return sound.length > 1 ? threads.perform('findEquivalences', sound) : [];
}

async function runLocked(
  options: CampaignOptions,
  plan: Plan,
  lock: Lock,
): Promise<CampaignOutcome> {
  const { folder, signal, onProgress, onNotice, jobs = availableParallelism() } = options;
  const { manifest, methods, tasks } = plan;
  const { runs, previous, isOtherMachine, notices } = resumeFolder(folder, manifest);
  for (const notice of notices) onNotice?.(notice);
  const missing = tasks.filter(
    ({ method, instance }) => !runs.has(runKey(method.digest, instance.digest)),
  );
  manifest.machine = previous?.machine ?? manifest.machine;
  manifest.mixesMachines = previous?.mixesMachines || (isOtherMachine && missing.length > 0);
  writeManifest(folder, manifest);

  const total = tasks.length;
  const threads = new Threads(Math.min(jobs, missing.length || 1), hangLimitOf(options, methods));
  try {
    await execute(threads, missing, {
      total,
      signal,
      onProgress,
      store(run) {
        lock.check();
        appendRun(folder, run);
        runs.set(runKey(run.methodDigest, run.instanceDigest), run);
      },
    });
    const rows = rowsOf(manifest, runs);
    replaceFile(join(folder, 'results.csv'), formatResultsCsv(rows));
    if (rows.length === total) {
      manifest.equivalences = await findEquivalences(threads, methods, rows).catch((error) => {
        onNotice?.(`The methods could not be checked for equivalence: ${reasonOf(error)}`);
        return [];
      });
      writeManifest(folder, manifest);
    }
    return { rows, ...describeCampaigns([manifest]), total, reused: total - missing.length };
  } finally {
    await threads.close();
  }
}

/**
 * Runs every method on every instance, on threads, and writes campaign.json, runs.jsonl and
 * results.csv. `writeReport` of `@cg/bench/report` takes the outcome from there.
 * @throws CampaignError for a folder that is in use, cannot be written, or has other settings.
 */
export async function runCampaign(options: CampaignOptions): Promise<CampaignOutcome> {
  checkOptions(options);
  const plan = await planCampaign(options);
  writing(options.folder, () => makeFolder(options.folder));
  const lock = lockFolder(options.folder);
  try {
    return await runLocked(options, plan, lock);
  } finally {
    lock.release();
  }
}
