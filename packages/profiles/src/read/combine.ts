import { availableMetrics, costOf, METRIC_FIELDS } from '../metrics.ts';
import { describeInstance, instanceKey, ResultsError, type Run } from '../runs.ts';
import { count, list, printable } from '../text/words.ts';
import type { Entry, ReadOptions, Results } from './options.ts';
import { fault, placeOf, quote } from './sheet.ts';

const where = ({ source, row }: Entry): string => placeOf(source, row);

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

/** A name takes its first spelling. But hs and HS are two methods if both ran on one problem. */
function unifyCase(entries: Entry[]): void {
  for (const field of ['problem', 'method'] as const) {
    for (const group of groupBy(entries, ({ run }) => run[field].toLowerCase()).values()) {
      const spelling = group[0].run[field];
      if (group.every(({ run }) => run[field] === spelling)) continue;
      const meet = new Set(group.map(({ run }) => instanceKey(run))).size < group.length;
      if (field === 'method' && meet) continue;
      for (const entry of group) entry.run = { ...entry.run, [field]: spelling };
    }
  }
}

/** One run from two tables of different costs, such as a sheet of iterations and one of times. */
function joined(first: Entry, second: Entry, metrics: (source: string) => string[]): Run {
  const { run } = second;
  const subject = `${quote(run.method)} on ${quote(describeInstance(run))}`;
  const isSameTable = first.source === second.source;
  if (
    isSameTable ||
    metrics(first.source).some((metric) => metrics(second.source).includes(metric))
  ) {
    const advice = isSameTable
      ? 'Delete one, or tell them apart in a column "n" or "start".'
      : 'Give only one of them; --sheet picks a sheet of a workbook.';
    throw fault(
      where(second),
      `${subject} is a duplicate of ${isSameTable ? `row ${first.row}` : where(first)}. ${advice}`,
    );
  }
  if (run.solved !== first.run.solved) {
    throw fault(
      where(second),
      `${subject} ${run.solved ? 'is solved here, but failed' : 'failed here, but is solved'} in ${where(first)}.`,
    );
  }
  const costs = (first.run.costs ?? run.costs) && { costs: { ...first.run.costs, ...run.costs } };
  return { ...first.run, ...run, ...costs };
}

function refuseUnlikeCosts(
  runs: Run[],
  sources: string[],
  metrics: (source: string) => string[],
): void {
  if (availableMetrics(runs).length > 0 || !runs.some(({ solved }) => solved)) return;
  const each = sources.map(
    (source) => `${printable(source)} has ${printable(list(metrics(source)) || 'none')}`,
  );
  throw new ResultsError(
    `The results share no cost: ${list(each, 4)}. --metric names the costs of a table that does not.`,
  );
}

/** Joins what all sources hold into one run for each method and problem. */
export function combine(entries: Entry[], options: ReadOptions): Results {
  unifyCase(entries);
  const bySource = groupBy(entries, ({ source }) => source);
  const known = new Map<string, string[]>();
  const metrics = (source: string): string[] => {
    if (!known.has(source)) {
      const runs = (bySource.get(source) as Entry[]).map(({ run }) => run);
      const others = new Set(runs.flatMap(({ costs }) => Object.keys(costs ?? {})));
      const held = (metric: string): boolean =>
        runs.some((run) => costOf(run, metric) !== undefined);
      known.set(source, [...METRIC_FIELDS.keys(), ...others].filter(held));
    }
    return known.get(source) as string[];
  };
  const merged = [
    ...groupBy(entries, ({ run }) => `${run.method}\0${instanceKey(run)}`).values(),
  ].map(([first, ...others]) => {
    others.forEach((later, i) =>
      others.slice(0, i).forEach((earlier) => joined(earlier, later, metrics)),
    );
    return others.reduce((sum, next) => ({ ...sum, run: joined(sum, next, metrics) }), first);
  });

  const methods = groupBy(merged, ({ run }) => run.method);
  const required = [...methods]
    .filter(([, [entry]]) => options.missing === 'skip' || !entry.failsWhenAbsent)
    .map(([name]) => name);
  const problems = [...groupBy(merged, ({ run }) => instanceKey(run)).values()];
  const absent = (group: Entry[]): string | undefined => {
    const present = new Set(group.map(({ run }) => run.method));
    return required.find((method) => !present.has(method));
  };
  const partial =
    options.missing === 'fail' ? [] : problems.filter((group) => absent(group) !== undefined);
  if (partial.length > 0 && (options.missing !== 'skip' || partial.length === problems.length)) {
    // The problem with the fewest runs is the likeliest to be a slip of the pen.
    const group = partial.reduce((least, next) => (next.length < least.length ? next : least));
    const advice =
      partial.length === problems.length
        ? 'No problem was run by every method: check the names, and that all tables or none give n.'
        : 'Check the names, or give --missing fail or --missing skip.';
    throw fault(
      where(group[0]),
      `${quote(group[0].run.method)} has a run on ${quote(describeInstance(group[0].run))}, but ${quote(absent(group) as string)} has none. ${advice}`,
    );
  }
  const dropped = new Set(partial.flat());
  const runs = merged.filter((entry) => !dropped.has(entry)).map(({ run }) => run);
  refuseUnlikeCosts(runs, [...bySource.keys()], metrics);
  const names = list(
    partial.map(([{ run }]) => printable(describeInstance(run))),
    4,
  );
  return {
    runs,
    notes:
      partial.length > 0
        ? [`Left out ${count(partial.length, 'problem')} that not every method ran: ${names}.`]
        : [],
  };
}
