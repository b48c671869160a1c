import { describeInstance, instanceKey, ResultsError, type Instance, type Run } from '../runs.ts';

const MAX_METHODS = 200;
const MAX_CELLS = 5_000_000;

/** Runs arranged as `runs[method][instance]`, each list in order of first appearance. */
export interface Grid {
  methods: string[];
  instances: Instance[];
  runs: (Run | undefined)[][];
}

export function arrange(runs: readonly Run[]): Grid {
  if (runs.length === 0) throw new ResultsError('There are no runs to compare.');
  const instances: Instance[] = [];
  const positions = new Map<string, number>();
  const columns = runs.map(({ problem, n, start }) => {
    const key = instanceKey({ problem, n, start });
    if (!positions.has(key)) positions.set(key, instances.push({ problem, n, start }) - 1);
    return positions.get(key) as number;
  });

  const methods = [...new Set(runs.map((run) => run.method))];
  if (methods.length > MAX_METHODS || methods.length * instances.length > MAX_CELLS) {
    throw new ResultsError(
      `${methods.length} methods on ${instances.length} problems are too many: the limits are ` +
        `${MAX_METHODS} methods, and ${MAX_CELLS} for methods times problems.`,
    );
  }
  const rows = new Map(
    methods.map((method) => [method, instances.map<Run | undefined>(() => undefined)]),
  );
  runs.forEach((run, i) => {
    const row = rows.get(run.method) as (Run | undefined)[];
    if (row[columns[i]]) {
      throw new ResultsError(`${run.method} has two runs on ${describeInstance(run)}.`);
    }
    row[columns[i]] = run;
  });
  return { methods, instances, runs: [...rows.values()] };
}
