import {
  costTable,
  dataChart,
  performanceChart,
  performanceProfile,
  selectMethods,
  summarize,
  type Run,
  type StepChart,
} from '@cg/profiles';

export interface CompareInput {
  runs: Run[];
  metric: string;
  /** Left out: the first few of the ranking. */
  ticked?: string[];
  profile: 'performance' | 'data';
}

export interface Standing {
  name: string;
  solved: number;
  /** Its cost over the leader's, with an interval where there is one. */
  ratio: string;
  /** Among the ticked methods, so only they have it. */
  wins?: number;
}

export interface Compared {
  problems: number;
  /** Every method, best first. */
  standings: Standing[];
  /** The rest is of the ticked methods alone. */
  ticked: string[];
  chart: StepChart;
  verdict: string[];
  cautions: string[];
}

const TICKED_AT_FIRST = 8;

export function compare({ runs, metric, profile, ...chosen }: CompareInput): Compared {
  const all = summarize(runs, { metric });
  const order = all.ranking.rows.map(([name]) => String(name));
  const ticked = chosen.ticked
    ? [...new Set(chosen.ticked)].filter((name) => order.includes(name))
    : order.slice(0, TICKED_AT_FIRST);
  const table = selectMethods(costTable(runs, metric), ticked);
  const { solvers } = performanceProfile(table);
  const theirRuns = runs.filter(({ method }) => ticked.includes(method));
  const { verdict = [], cautions = [] } = ticked.length > 0 ? summarize(theirRuns, { metric }) : {};

  const standings = all.ranking.rows.map(([, solved, , ratio], i) => ({
    name: order[i],
    solved: Number(solved),
    ratio: String(ratio ?? ''),
    wins: solvers.find(({ name }) => name === order[i])?.wins,
  }));
  const chart = (profile === 'data' ? dataChart : performanceChart)(table);
  return { problems: table.instances.length, standings, ticked, chart, verdict, cautions };
}
