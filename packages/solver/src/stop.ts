import type { Status } from './types.ts';
import type { Point } from './walk.ts';

/** The end of a run. A budget throws one, to leave a line search or a difference at once. */
export class Stop {
  constructor(
    readonly status: Status,
    readonly message: string,
    /** The point to report, if not the lowest. */
    readonly point?: Point,
  ) {}
}
