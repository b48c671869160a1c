import { join } from 'node:path';
import { CampaignError } from '../campaign-error.ts';
import type { Shard } from '../options.ts';
import { describeMachine } from './environment.ts';
import { readIfAny } from './files.ts';
import { differences, instanceKey, readManifest, type Manifest } from './manifest.ts';
import { indexRuns, mendLastLine, readRunLog, runKey, type StoredRun } from './run-log.ts';

const describeShard = (shard?: Shard): string =>
  shard ? `shard ${shard.index}/${shard.count}` : 'a whole campaign';

function refuseForeignFiles(folder: string): void {
  const file = ['runs.jsonl', 'results.csv', 'report.html'].find(
    (name) => readIfAny(join(folder, name)).length > 0,
  );
  if (!file) return;
  throw new CampaignError(`${folder} has a ${file} but no campaign.json. Use another folder.`);
}

function refuseOtherSettings(folder: string, stored: Manifest, wanted: Manifest): void {
  const changed = differences(stored, wanted);
  if (changed.length > 0) {
    throw new CampaignError(
      `The runs in ${folder} have other settings than this command (${changed.join('; ')}). Use another folder.`,
    );
  }
  const [was, is] = [stored, wanted].map(({ shard }) => describeShard(shard));
  if (was !== is) {
    throw new CampaignError(`${folder} holds ${was}, not ${is}. Give each a folder of its own.`);
  }
}

/** Sentences on the stored runs that this campaign will not use. */
function noticesOnUnused(runs: StoredRun[], { methods, instances }: Manifest): string[] {
  const methodDigests = new Map(methods.map(({ label, digest }) => [label, digest]));
  const instanceDigests = new Map(instances.map((each) => [instanceKey(each), each.digest]));
  const index = indexRuns(runs);
  const changed = new Set<string>();
  let unnamed = 0;
  for (const run of runs) {
    const method = methodDigests.get(run.method);
    const instance = instanceDigests.get(instanceKey(run));
    if (!method || !instance) unnamed++;
    else if (index.has(runKey(method, instance))) continue;
    else
      changed.add(method === run.methodDigest ? `problem ${run.problem}` : `method ${run.method}`);
  }
  const notices = [...changed].map(
    (what) => `The ${what} has changed since its runs were stored, so they are run again.`,
  );
  if (unnamed > 0) {
    notices.push(
      `Stored runs of other methods or problems (${unnamed}) stay in runs.jsonl, but not in the results. Name them again to include them.`,
    );
  }
  return notices;
}

export interface Resumed {
  /** By `runKey`. */
  runs: Map<string, StoredRun>;
  previous?: Manifest;
  isOtherMachine: boolean;
  notices: string[];
}

/** Opens a locked folder for the campaign `wanted`, or refuses one whose runs would not compare. */
export function resumeFolder(folder: string, wanted: Manifest): Resumed {
  const previous = readManifest(folder);
  if (!previous) refuseForeignFiles(folder);
  const { runs, damagedLines } = readRunLog(folder);
  const stored = runs.length > 0 ? previous : undefined;
  if (stored) refuseOtherSettings(folder, stored, wanted);
  mendLastLine(folder);

  const notices = noticesOnUnused(runs, wanted);
  if (damagedLines.length > 0) {
    notices.push(
      `runs.jsonl has damaged lines (${damagedLines.length}, from line ${damagedLines[0]}). What is missing is run again.`,
    );
  }
  const isOtherMachine =
    !!stored && describeMachine(stored.machine) !== describeMachine(wanted.machine);
  return { runs: indexRuns(runs), previous: stored, isOtherMachine, notices };
}
