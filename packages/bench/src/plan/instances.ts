import { resolve } from 'node:path';
import { fitDimension } from '@cg/problems';
import { CampaignError } from '../campaign-error.ts';
import { loadProblem, type ProblemSource } from '../load/problem.ts';
import { MOST_RUNS, type CampaignInstance, type Shard } from '../options.ts';
import { instanceKey, type StoredInstance } from '../store/manifest.ts';
import { digest, moduleDigest } from './digest.ts';

export interface PlannedInstance extends StoredInstance {
  source: CampaignInstance;
  moduleDigest?: string;
}

export interface InstanceGrid {
  problems: ProblemSource[];
  /** Each is rounded down to a size that the problem can take. Left out: 1000. */
  dims?: number[];
  /** Seeded starts to add to the standard one. Left out: 0. */
  perturb?: number;
}

/** Each problem at each size and start. A size that is too small for a problem is left out. */
export function instanceGrid({
  problems,
  dims = [1000],
  perturb = 0,
}: InstanceGrid): CampaignInstance[] {
  if (!Number.isInteger(perturb) || perturb < 0) {
    throw new CampaignError(`perturb must be a whole number, 0 or more, but got ${perturb}.`);
  }
  if (problems.length * dims.length * (perturb + 1) > MOST_RUNS) {
    throw new CampaignError(`A campaign may have ${MOST_RUNS} runs, and this one has more.`);
  }
  const starts = Array.from({ length: perturb + 1 }, (_, start) => start);
  return problems.flatMap((problem) => {
    const sizes = dims.flatMap((n) =>
      typeof problem === 'string' ? (fitDimension(problem, n) ?? []) : n,
    );
    return [...new Set(sizes)].flatMap((n) => starts.map((start) => ({ problem, n, start })));
  });
}

type Identity = Pick<PlannedInstance, 'problem' | 'n' | 'moduleDigest'>;

async function identify({ problem, n }: CampaignInstance): Promise<Identity> {
  const { name, x0 } = await loadProblem(problem, n);
  const ofModule = typeof problem === 'string' ? undefined : moduleDigest(problem.module);
  return { problem: name, n: x0.length, moduleDigest: ofModule };
}

/** Loads each problem, to learn its name and real size. Repeated instances are dropped. */
export async function planInstances(
  instances: CampaignInstance[],
  seed: number,
): Promise<PlannedInstance[]> {
  const identities = new Map<string, Identity>();
  const planned = new Map<string, PlannedInstance>();
  for (const instance of instances) {
    const { problem, n, start = 0 } = instance;
    const sized = JSON.stringify([problem, n]);
    const identity = identities.get(sized) ?? (await identify(instance));
    identities.set(sized, identity);

    const [name, values] =
      typeof start === 'number' ? [start, start && seed] : [start.name, start.pattern];
    const absolute = typeof problem === 'string' ? problem : { module: resolve(problem.module) };
    const next = {
      ...identity,
      start: name,
      digest: digest(identity.problem, identity.n, identity.moduleDigest, name, values),
      source: { problem: absolute, n, start },
    };
    const key = instanceKey(next);
    if ((planned.get(key) ?? next).digest !== next.digest) {
      throw new CampaignError(
        `Two different instances are named ${next.problem} (n = ${next.n}, start ${name}). Give one of them another id.`,
      );
    }
    planned.set(key, next);
  }
  return [...planned.values()];
}

/**
 * A shard's instances. They are dealt out in order of size, so that the shards take about as long,
 * and all methods meet an instance on one machine, so that their times compare.
 */
export function shareOf<T extends StoredInstance>(instances: T[], shard?: Shard): T[] {
  if (!shard) return instances;
  const bySize = instances.toSorted((a, b) => a.n - b.n || (a.digest < b.digest ? -1 : 1));
  const share = new Set(bySize.filter((_, place) => place % shard.count === shard.index - 1));
  return instances.filter((instance) => share.has(instance));
}
