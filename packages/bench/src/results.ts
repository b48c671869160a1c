import type { ResultRow } from '@cg/profiles';
import { shareOf } from './plan/instances.ts';
import { describeSettings } from './settings.ts';
import { describeMachine } from './store/environment.ts';
import type { Manifest } from './store/manifest.ts';
import { runKey, type StoredRun } from './store/run-log.ts';

/** A campaign's runs, with what `writeReport` should say about them. */
export interface CampaignResults {
  rows: ResultRow[];
  /** Sentences that a reader of the comparison should see. */
  notes: string[];
  settings: [label: string, text: string][];
}

function toRow(run: StoredRun): ResultRow {
  const row: ResultRow & Partial<StoredRun> = { ...run };
  delete row.methodDigest;
  delete row.instanceDigest;
  return row;
}

/** The stored runs that belong to the manifest, in its order and not in the order that they ended. */
export function rowsOf(manifest: Manifest, runs: Map<string, StoredRun>): ResultRow[] {
  return shareOf(manifest.instances, manifest.shard)
    .flatMap((instance) =>
      manifest.methods.flatMap((method) => runs.get(runKey(method.digest, instance.digest)) ?? []),
    )
    .map(toRow);
}

function notesOn({ methods, settings, equivalences }: Manifest): string[] {
  const shared = new Map(describeSettings(settings));
  const exceptions = methods.flatMap((method) => {
    const own = describeSettings(method.settings)
      .filter(([label, text]) => shared.get(label) !== text)
      .map(([label, text]) => `${label.toLowerCase()}: ${text}`);
    return own.length > 0 ? `${method.label} ran with other settings (${own.join('; ')}).` : [];
  });
  return [...equivalences, ...exceptions];
}

/** The notes and settings of campaigns that are known to compare. */
export function describeCampaigns(manifests: Manifest[]): Omit<CampaignResults, 'rows'> {
  const [{ settings, seed, versions }] = manifests;
  const machines = new Set(manifests.map(({ machine }) => describeMachine(machine)));
  const notes = new Set(manifests.flatMap(notesOn));
  if (machines.size > 1 || manifests.some(({ mixesMachines }) => mixesMachines)) {
    notes.add('The runs were made on different machines, so compare their times with care.');
  }
  const formulas = manifests
    .flatMap(({ methods }) => methods)
    .flatMap(({ label, formula }) => (formula ? [[`Rule ${label}`, formula] as const] : []));
  return {
    notes: [...notes],
    settings: [
      ...describeSettings(settings),
      ...new Map(formulas),
      ['Seed', String(seed)],
      ['Machine', [...machines].join('; ')],
      [
        'Versions',
        Object.entries(versions)
          .map((entry) => entry.join(' '))
          .join(', '),
      ],
    ],
  };
}
