import {
  costRatio,
  costTable,
  selectMethods,
  solvedShare,
  solvedShareDifference,
  totalCostRatio,
  type CostTable,
  type Estimate,
  type Run,
} from '@cg/profiles';
import { METRICS, type Claim } from './experiment.ts';
import { atSize } from './instances.ts';
import { asPercent, asRatio, withInterval, type Format } from './words.ts';

export type Verdict = 'holds' | 'does not hold' | 'cannot tell';

/** What some runs say about one claim. */
export interface Finding {
  claim: string;
  /** Where the paper makes it. */
  source: string;
  /** The paper's figure, or its words where it gives none. */
  printed: string;
  /** Our figure with its 95% interval, as text. */
  ours: string;
  estimate: Estimate;
  verdict: Verdict;
  reason: string;
}

/** The papers' own shares differ by three or four points, which a wider margin would blur. */
const SHARE_MARGIN = 0.02;
/** Lets a share that lies on the margin count as within it. */
const ROUNDING = 1e-12;

/** How each kind of claim is judged, for the reader. */
export const CRITERIA: Record<Claim['kind'], string> = {
  'higher-profile':
    'Ahead in a profile: our figure is the geometric mean of the method’s cost over the rival’s, on the instances that both solved. The claim holds if the interval lies below 1. It does not hold if the interval lies at or above 1, or if the method solves clearly fewer instances.',
  'lower-total':
    'A lower total: the figure is the method’s total over the rival’s, on the instances that both solved. The claim holds if the interval lies below 1, and does not hold if it lies at or above 1.',
  'cheaper-on-most':
    'Fewer on most instances: the figure is the share of instances on which the method is strictly cheaper, or alone succeeds. The claim holds if the interval lies above 50%, and does not hold if it lies at or below 50%.',
  saving:
    'A saving: the figure is the method’s total over the rival’s, on the instances that both solved. The claim holds if the interval lies below 1 and reaches the printed saving, and does not hold if it falls short of it.',
  'solved-share': `A share solved: the claim holds if the interval lies within ${100 * SHARE_MARGIN} points of the printed share, and does not hold if all of it lies further away. A printed 100% holds only if no run fails.`,
};

type Ruling = [Verdict, reason: string];

interface Test {
  claim: string;
  printed: string;
  estimate: Estimate;
  format: Format;
  rule(low: number, high: number, value: number): Ruling;
}

function belowOne(low: number, high: number): Ruling {
  if (high < 1) return ['holds', 'The interval lies below 1.'];
  if (low >= 1) return ['does not hold', 'No part of the interval lies below 1.'];
  return ['cannot tell', 'The interval includes 1.'];
}

function aboveHalf(low: number, high: number): Ruling {
  if (low > 0.5) return ['holds', 'The interval lies above 50%.'];
  if (high <= 0.5) return ['does not hold', 'No part of the interval lies above 50%.'];
  return ['cannot tell', 'The interval includes 50%.'];
}

function reaches(saving: number, low: number, high: number): Ruling {
  if (low > 1 - saving) {
    const smaller = high < 1 ? ', though there is a smaller one' : '';
    return ['does not hold', `The interval falls short of the printed saving${smaller}.`];
  }
  if (high < 1) return ['holds', 'The interval lies below 1 and reaches the printed saving.'];
  return ['cannot tell', 'The interval includes both the printed saving and none.'];
}

function isNear(share: number, low: number, high: number): Ruling {
  const [from, to] = [share - SHARE_MARGIN - ROUNDING, share + SHARE_MARGIN + ROUNDING];
  if (low >= from && high <= to) return ['holds', 'The interval lies near the printed share.'];
  if (low > to) return ['does not hold', 'It solves more here than is printed.'];
  if (high < from) return ['does not hold', 'It solves fewer here than is printed.'];
  return ['cannot tell', 'The interval lies partly near the printed share.'];
}

const solvedCounts = ({ costs }: CostTable): number[] =>
  costs.map((row) => row.filter(Number.isFinite).length);

/** The share of instances on which the first method is cheaper than the second. */
function winShare(table: CostTable): Estimate {
  const [own, other] = table.costs;
  const wins = own.map((cost, i) => (cost < other[i] ? cost : Infinity));
  return solvedShare({ ...table, costs: [wins, other] }, table.methods[0]);
}

/** A total or a count is also a plain fact about the instances, where the interval is open. */
function withFact([verdict, reason]: Ruling, isSo: boolean): Ruling {
  const fact = ` On these instances alone, it is ${isSo ? 'so' : 'not so'}.`;
  return [verdict, verdict === 'cannot tell' ? reason + fact : reason];
}

function testOf(claim: Claim, table: CostTable): Test {
  const [method, rival] = table.methods;
  if (claim.kind === 'solved-share') {
    return {
      claim: `${method} solves ${asPercent(claim.printed)} of the instances`,
      printed: asPercent(claim.printed),
      estimate: solvedShare(table, method),
      format: asPercent,
      rule: (low, high) => isNear(claim.printed, low, high),
    };
  }
  const cost = METRICS[claim.metric].label;
  const fewer = `${claim.metric === 'time' ? 'less' : 'fewer'} ${cost} than ${rival}`;
  switch (claim.kind) {
    case 'higher-profile':
      return {
        claim: `${method} is ahead of ${rival} in ${cost}`,
        printed: 'ahead',
        estimate: costRatio(table, method, rival),
        format: asRatio,
        rule: belowOne,
      };
    case 'lower-total':
      return {
        claim: `${method} needs ${fewer} in total`,
        printed: `${asRatio(claim.printed[0] / claim.printed[1])} (${claim.printed.join('/')})`,
        estimate: totalCostRatio(table, method, rival),
        format: asRatio,
        rule: (low, high, value) => withFact(belowOne(low, high), value < 1),
      };
    case 'cheaper-on-most':
      return {
        claim: `${method} needs ${fewer} on most instances`,
        printed: 'most',
        estimate: winShare(table),
        format: asPercent,
        rule: (low, high, value) => withFact(aboveHalf(low, high), value > 0.5),
      };
    case 'saving':
      return {
        claim: `${method} needs ${asPercent(claim.printed)} ${fewer}`,
        printed: `${asRatio(1 - claim.printed)} (${asPercent(claim.printed)} saved)`,
        estimate: totalCostRatio(table, method, rival),
        format: asRatio,
        rule: (low, high) => reaches(claim.printed, low, high),
      };
  }
}

function rulingOn(claim: Claim, table: CostTable, { estimate, rule }: Test): Ruling {
  const [method, rival] = table.methods;
  if (claim.kind === 'solved-share' && claim.printed === 1) {
    return estimate.value === 1
      ? ['holds', 'No run failed.']
      : ['does not hold', 'Not every run succeeded.'];
  }
  const ruling: Ruling = estimate.interval
    ? rule(...estimate.interval, estimate.value)
    : ['cannot tell', `Too few functions (${estimate.functions}) are left for an interval.`];
  if (claim.kind === 'solved-share' || claim.kind === 'cheaper-on-most') return ruling;

  // A cost ratio leaves out the instances that a method fails on, which would flatter it.
  const [, lead = 0] = solvedShareDifference(table, method, rival).interval ?? [];
  if (lead >= 0 || ruling[0] === 'does not hold') return ruling;
  const verdict = claim.kind === 'higher-profile' ? 'does not hold' : 'cannot tell';
  return [verdict, `${method} solves clearly fewer instances.`];
}

/** Names the one function without which the other method would have the lower total, if any. */
function decidingFunction(table: CostTable): string | undefined {
  const {
    instances,
    costs: [own, other],
  } = table;
  const ratioWithout = (left?: string): number => {
    const counts = (i: number): boolean =>
      instances[i].problem !== left && own[i] + other[i] < Infinity;
    const total = (costs: number[]): number =>
      costs.reduce((sum, cost, i) => (counts(i) ? sum + cost : sum), 0);
    return total(own) / total(other);
  };
  const side = Math.sign(ratioWithout() - 1);
  const [deciding] = [...new Set(instances.map(({ problem }) => problem))]
    .map((problem) => ({ problem, ratio: ratioWithout(problem) }))
    .filter(({ ratio }) => (ratio - 1) * side < 0)
    .sort((a, b) => (a.ratio - b.ratio) * side);
  return deciding && `Without ${deciding.problem} the figure is ${asRatio(deciding.ratio)}.`;
}

function remarksOn(claim: Claim, table: CostTable, { interval }: Estimate): string[] {
  const [solved, total] = [solvedCounts(table), table.instances.length];
  const [own, other] = table.costs;
  const ties = own.filter((cost, i) => cost < Infinity && cost === other?.[i]).length;
  return [
    claim.kind === 'lower-total' &&
      interval &&
      claim.printed[0] / claim.printed[1] < interval[0] &&
      'The printed gain is larger than any in the interval.',
    solved.some((count) => count < total) && `Solved: ${solved.join(' against ')} of ${total}.`,
    claim.kind === 'cheaper-on-most' && ties > 0 && `They tie on ${ties} of ${total}.`,
    (claim.kind === 'lower-total' || claim.kind === 'saving') && decidingFunction(table),
  ].filter((remark) => typeof remark === 'string');
}

/** The methods that a claim is about. `method` stands in where it names none. */
export function claimants(claim: Claim, method: string): string[] {
  return [claim.method ?? method, ...('rival' in claim ? [claim.rival] : [])];
}

/** Judges a claim by the runs alone, under {@link CRITERIA}. `method` is the paper's own. */
export function judge(claim: Claim, method: string, runs: Run[]): Finding {
  const methods = claimants(claim, method);
  const relevant = atSize(runs, claim.n).filter((run) => methods.includes(run.method));
  const table = selectMethods(
    costTable(relevant, 'metric' in claim ? claim.metric : undefined),
    methods,
  );
  const test = testOf(claim, table);
  const [verdict, reason] = rulingOn(claim, table, test);
  return {
    claim: test.claim + (claim.n ? ` at n = ${claim.n}` : ''),
    source: claim.source,
    printed: test.printed,
    ours: withInterval(test.estimate, test.format),
    estimate: test.estimate,
    verdict,
    reason: [reason, ...remarksOn(claim, table, test.estimate)].join(' '),
  };
}
