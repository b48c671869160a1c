import { bootstrap, type BootstrapOptions, type Estimate, type Term } from './bootstrap.ts';
import { costsOfMethod, zeroCost, type CostTable } from './cost-table.ts';

const mean = (sum: number, count: number): number => sum / count;

/** Both methods' costs on the instances that both solved. */
function solvedByBoth(table: CostTable, method: string, rival: string): Term[] {
  const [own, other] = [costsOfMethod(table, method), costsOfMethod(table, rival)];
  return table.instances
    .map(({ problem }, i): Term => [problem, own[i], other[i]])
    .filter((term) => term[1] < Infinity && term[2] < Infinity);
}

/**
 * The geometric mean of method's cost over rival's, on the instances that both solved. Below 1,
 * `method` is cheaper. No third method affects it.
 */
export function costRatio(
  table: CostTable,
  method: string,
  rival: string,
  options?: BootstrapOptions,
): Estimate {
  const zero = zeroCost([costsOfMethod(table, method), costsOfMethod(table, rival)]);
  const terms = solvedByBoth(table, method, rival).map(([problem, own, other]): Term => [
    problem,
    Math.log(own || zero) - Math.log(other || zero),
    1,
  ]);
  return bootstrap(terms, (sum, count) => Math.exp(sum / count), options);
}

/** Method's total cost over rival's, on the instances that both solved, as a "Total" row gives it. */
export function totalCostRatio(
  table: CostTable,
  method: string,
  rival: string,
  options?: BootstrapOptions,
): Estimate {
  const ratio = (own: number, other: number): number => (own === other ? 1 : own / other);
  return bootstrap(solvedByBoth(table, method, rival), ratio, options);
}

/** The share of all instances that the method solved, from 0 to 1. */
export function solvedShare(
  table: CostTable,
  method: string,
  options?: BootstrapOptions,
): Estimate {
  const own = costsOfMethod(table, method);
  const terms = table.instances.map(({ problem }, i): Term => [problem, +(own[i] < Infinity), 1]);
  return bootstrap(terms, mean, options);
}

/** Method's solved share minus rival's, paired by instance. Above 0, `method` solves more. */
export function solvedShareDifference(
  table: CostTable,
  method: string,
  rival: string,
  options?: BootstrapOptions,
): Estimate {
  const [own, other] = [costsOfMethod(table, method), costsOfMethod(table, rival)];
  const terms = table.instances.map(({ problem }, i): Term => [
    problem,
    +(own[i] < Infinity) - +(other[i] < Infinity),
    1,
  ]);
  return bootstrap(terms, mean, options);
}
