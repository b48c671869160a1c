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

/** The suites' problems and the named ones, at `--dims` or else at each suite's own sizes. */
export async function instancesOf(flags: InstanceFlags): Promise<CampaignInstance[]> {
  const named = itemsOf('--problems', flags.problems)?.map(problemSource);
  const dims = itemsOf('--dims', flags.dims)?.map((text) => count('Each of --dims')(text));
  const known = await installedSuites();
  const suites = (itemsOf('--suite', flags.suite) ?? (named ? [] : ['quick'])).map((name) => {
    const suite = known.get(name);
    if (!suite) throw unknownName('suite', name, [...known.keys()]);
    return suite;
  });

  const groups = [...suites, { problems: named ?? [], dims: suites[0]?.dims }];
  const instances = groups.flatMap((group) =>
    instanceGrid({ problems: group.problems, dims: dims ?? group.dims, perturb: flags.perturb }),
  );
  const present = new Set(instances.map(({ problem }) => problem));
  const absent = groups.flatMap((group): ProblemSource[] => group.problems).filter((id) => !present.has(id));
  const fault = `--dims ${dims} is too small for ${[...new Set(absent)].join(', ')}`;
  if (instances.length === 0) throw new UsageError(`${fault}. See \`cg list problems\`.`);
  if (absent.length > 0) warn(`Left out, since ${fault}.`);
  return instances;
}
