import type { Point } from './walk.ts';

/** Tells slow progress from none: a step counts if the value or the gradient reaches a new low. */
export class Progress {
  /** Setbacks since the last clear gain. */
  strikes = 0;
  private value = Infinity;
  private norm = Infinity;
  private steps = 0;
  private idleSince = 0;
  private valueAtSetback = Infinity;
  private normAtSetback = Infinity;

  constructor(private readonly n: number) {}

  /** Says whether the run has been idle for so long that it should be treated as stuck. */
  isIdleAfter({ value, norm }: Point, noise: number): boolean {
    const steps = ++this.steps;
    if (value < this.value - noise || norm < 0.9 * this.norm) {
      this.value = Math.min(value, this.value);
      this.norm = Math.min(norm, this.norm);
      this.idleSince = steps;
    }
    // On an ill-conditioned problem the gradient can take about n steps to fall again.
    const isIdle = steps - this.idleSince > 100 + Math.min(2 * this.n, 5 * this.idleSince);
    if (isIdle) this.idleSince = steps;
    return isIdle;
  }

  setback({ value, norm }: Point, noise: number): void {
    const hasGained = value < this.valueAtSetback - 10 * noise || norm < 0.5 * this.normAtSetback;
    this.strikes = hasGained ? 1 : this.strikes + 1;
    this.valueAtSetback = Math.min(value, this.valueAtSetback);
    this.normAtSetback = Math.min(norm, this.normAtSetback);
  }
}
