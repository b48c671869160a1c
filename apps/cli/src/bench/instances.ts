import { instanceGrid, type CampaignInstance, type ProblemSource } from '@cg/bench';
import { problems } from '@cg/problems';
import { namesModule } from '../files.ts';
import { count } from '../numbers.ts';
import { warn } from '../output.ts';
import { splitList } from '../parameters.ts';
import { installedSuites } from '../suites.ts';
import { unknownName, UsageError } from '../usage-error.ts';

export interface InstanceFlags {
  suite?: string[];
  problems?: string[];
  dims?: string[];
  perturb?: number;
}

function problemSource(text: string): ProblemSource {
  if (namesModule(text)) return { module: text };
  const ids = problems.map(({ id }) => id);
  if (ids.includes(text.toLowerCase())) return text.toLowerCase();
  throw unknownName('problem', text, ids, 'See `cg list problems`.');
}

function itemsOf(flag: string, texts?: string[]): string[] | undefined {
  const items = texts && splitList(texts);
  if (items?.length === 0) throw new UsageError(`${flag} is empty.`);
  return items;
}

/** The instances, and each of their problems and sizes from `perturb` seeded starts. */
function withPerturbed(instances: CampaignInstance[], perturb = 0): CampaignInstance[] {
  if (perturb === 0) return instances;
  const perturbed = [...new Set(instances.flatMap(({ n }) => n ?? []))].flatMap((size) => {
    const ofSize = new Set(instances.filter(({ n }) => n === size).map(({ problem }) => problem));
    return instanceGrid({ problems: [...ofSize], dims: [size], perturb });
  });
  const keyOf = ({ problem, n }: CampaignInstance): string => JSON.stringify([problem, n]);
  const groups = new Map(instances.map((instance) => [keyOf(instance), [] as CampaignInstance[]]));
  for (const instance of [...instances, ...perturbed.filter(({ start }) => start !== 0)]) {
    groups.get(keyOf(instance))?.push(instance);
  }
  return [...groups.values()].flat();
}

/** The suites' problems and the named ones, at `--dims` or else at each suite's own sizes. */
export async function instancesOf(flags: InstanceFlags): Promise<CampaignInstance[]> {
  const named = itemsOf('--problems', flags.problems)?.map(problemSource) ?? [];
  const dims = itemsOf('--dims', flags.dims)?.map((text) => count('Each of --dims')(text));
  const names = itemsOf('--suite', flags.suite) ?? (named.length > 0 ? [] : ['quick']);
  const known = await installedSuites();
  const suites = names.map((name) => {
    const suite = known.get(name);
    if (!suite) throw unknownName('suite', name, [...known.keys()]);
    return suite;
  });
  const instancesAt = (sizes?: number[]): CampaignInstance[] => [
    ...suites.flatMap((suite) => suite.instances(sizes)),
    ...instanceGrid({ problems: named, dims: sizes }),
  ];

  const instances = instancesAt(dims);
  const absent = new Set(instancesAt().map(({ problem }) => problem));
  for (const { problem } of instances) absent.delete(problem);
  const fault = `--dims ${dims} is too small for ${[...absent].join(', ')}`;
  if (instances.length === 0) throw new UsageError(`${fault}. See \`cg list problems\`.`);
  if (absent.size > 0) warn(`Left out, since ${fault}.`);
  return withPerturbed(instances, flags.perturb);
}
