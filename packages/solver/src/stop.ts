import type { Status } from './types.ts';

/** The end of a run. A budget throws one, to leave a line search or a difference at once. */
export class Stop {
  constructor(
    readonly status: Status,
    readonly message: string,
  ) {}
}

export function short(value: number): string {
  return value.toExponential(2);
}
