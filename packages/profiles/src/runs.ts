/** A function at one size and from one start. A profile counts each instance as a problem. */
export interface Instance {
  problem: string;
  n?: number;
  start?: number | string;
}

/** One method on one instance, from any solver. A run that is not solved needs no cost. */
export interface Run extends Instance {
  method: string;
  solved: boolean;
  /** How the run ended, such as `max-iterations`. Failures are grouped by it. */
  status?: string;
  /** The details of a failure, such as an exception's message. */
  reason?: string;
  iterations?: number;
  valueEvaluations?: number;
  gradientEvaluations?: number;
  /** Left out: the sum of those of the two counts above that are given. */
  evaluations?: number;
  seconds?: number;
  /** Costs under any other metric, by the metric's name. */
  costs?: Record<string, number>;
  scheduledRestarts?: number;
  safeguardRestarts?: number;
  value?: number;
  gradientNorm?: number;
}

/** One row of a campaign's results.csv. */
export interface ResultRow extends Run {
  n: number;
  start: number | string;
  status: string;
  iterations: number;
  valueEvaluations: number;
  gradientEvaluations: number;
  scheduledRestarts: number;
  safeguardRestarts: number;
  seconds: number;
  value: number;
  gradientNorm: number;
}

/** Results that cannot be read or compared. The message is one line, for whoever supplied them. */
export class ResultsError extends Error {
  override name = 'ResultsError';
}

/** A run that names no start is from the standard one, which a campaign numbers 0. */
export function instanceKey({ problem, n, start }: Instance): string {
  return `${problem}\0${n ?? ''}\0${start || ''}`;
}

export function describeInstance({ problem, n, start }: Instance): string {
  const details = [n === undefined ? '' : `n = ${n}`, start ? `start ${start}` : ''];
  return details.some(Boolean) ? `${problem} (${details.filter(Boolean).join(', ')})` : problem;
}
