import { describeInstance, ResultsError } from '../runs.ts';
import { zeroCost, type CostTable } from './cost-table.ts';

/** The corners of a step function, by increasing x. Each share holds from its x to the next. */
export type Steps = [x: number, share: number][];

export interface MethodProfile {
  name: string;
  solved: number;
  /** The instances on which no method was cheaper. Every method in a tie wins. */
  wins: number;
  /** [τ, ρ(τ)], from τ = 1. */
  profile: Steps;
}

export interface PerformanceProfile {
  metric: string;
  /** The number of instances, with those that no method solved. */
  problems: number;
  solvers: MethodProfile[];
}

/** The share of `values` that are at most x, from x = `from`. Infinity is never reached. */
function distribution(values: number[], from: number): Steps {
  const steps: Steps = [[from, 0]];
  const sorted = Float64Array.from(values).sort();
  for (let i = 0; i < sorted.length && sorted[i] < Infinity; i++) {
    if (sorted[i] === steps[steps.length - 1][0]) steps.pop();
    steps.push([sorted[i], (i + 1) / sorted.length]);
  }
  return steps;
}

/**
 * ρ(τ) is the share of all instances that a method solved within τ times the least cost there
 * (Dolan and Moré, Math. Program. 91, 2002). Two costs of 0 tie; against a positive cost, 0 counts
 * as half of 1 or of the table's least positive cost, whichever is smaller.
 */
export function performanceProfile(table: CostTable): PerformanceProfile {
  const { metric, methods, instances, costs } = table;
  const zero = zeroCost(costs);
  const best = instances.map((_, i) => costs.reduce((min, row) => Math.min(min, row[i]), Infinity));
  const ratio = (cost: number, i: number): number =>
    cost === Infinity ? cost : Math.min((cost || zero) / (best[i] || zero), Number.MAX_VALUE);

  const solvers = methods.map((name, m) => ({
    name,
    solved: costs[m].filter(Number.isFinite).length,
    wins: costs[m].filter((cost, i) => cost < Infinity && cost === best[i]).length,
    profile: distribution(costs[m].map(ratio), 1),
  }));
  return { metric, problems: instances.length, solvers };
}

/**
 * d(κ) is the share of all instances that a method solved at a cost of at most κ(n + 1), from κ = 0
 * (Moré and Wild, SIAM J. Optim. 20, 2009). It does not depend on the other methods.
 */
export function dataProfile(table: CostTable): { name: string; profile: Steps }[] {
  const units = table.instances.map((instance) => {
    if (instance.n !== undefined) return instance.n + 1;
    throw new ResultsError(`A data profile needs the n of ${describeInstance(instance)}.`);
  });
  return table.methods.map((name, m) => {
    const budgets = table.costs[m].map((cost, i) => cost / units[i]);
    return { name, profile: distribution(budgets, 0) };
  });
}
