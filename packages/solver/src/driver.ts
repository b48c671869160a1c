import type { Line, LineSearch, Outcome } from '@cg/linesearch';
import { findMismatch } from './derivatives/find-mismatch.ts';
import type { Directions } from './directions/directions.ts';
import { Goal, UNBOUNDED } from './goal.ts';
import { Noise } from './noise.ts';
import { spent } from './objective/budget.ts';
import { Progress } from './progress.ts';
import { createSchedule, type Schedule } from './schedule.ts';
import { search } from './search.ts';
import { Stop } from './stop.ts';
import type { Strategy } from './strategy.ts';
import type { Task } from './task.ts';
import type { MinimizeOptions } from './types.ts';
import type { Point, Walk } from './walk.ts';

/** The iteration of every method, with its safeguards. */
export class Driver {
  iterations = 0;
  readonly restarts = { scheduled: 0, safeguard: 0 };
  /** The point to report. */
  answer: Point;
  private readonly goal: Goal;
  private readonly directions: Directions;
  private readonly lineSearch: LineSearch;
  /** The directions, where they may accept a trial ahead of the line search. */
  private readonly judge: Directions | undefined;
  private readonly noise: Noise;
  private readonly progress: Progress;
  private readonly schedule: Schedule | undefined;
  /** The steps since the last restart. At 0 there is none to build on. */
  private run = 0;
  private setbacks = 0;
  private stepSize = NaN;

  constructor(
    private readonly walk: Walk,
    strategy: Strategy,
    private readonly options: MinimizeOptions,
  ) {
    this.answer = walk.best;
    this.goal = new Goal(walk, options.gradientTolerance);
    this.directions = strategy.directions(walk, this.goal);
    this.lineSearch = strategy.lineSearch;
    this.judge = strategy.takesShortcuts ? this.directions : undefined;
    this.noise = new Noise(walk.d.length);
    this.progress = new Progress(walk.d.length);
    this.schedule = createSchedule(options.restart);
  }

  *descend(): Task<Stop> {
    const { walk, goal, directions, judge } = this;
    const limit = this.options.maxIterations ?? Math.max(10_000, 200 * walk.d.length);
    yield* this.standAt(walk.current);
    if (!(walk.current.norm < Infinity)) return this.refuseStart();

    for (;;) {
      const { norm, doubt } = walk.current;
      if (norm + doubt <= goal.tolerance && !goal.isOutdone(this.rounding())) {
        const mismatch = this.isSuspect() && (yield* findMismatch(walk));
        if (mismatch) return mismatch;
        this.answer = walk.current;
        return goal.reached();
      }
      if (this.iterations >= limit) return spent('max-iterations', 'maxIterations');
      if (norm <= goal.tolerance && (doubt === Infinity || norm + doubt <= goal.tolerance)) {
        yield* this.recover();
        continue;
      }
      if (walk.rescale()) yield* this.standAt(walk.current);

      this.chooseDirection();
      let step: Outcome = 'failed';
      if (directions.slope < 0) {
        const guess = directions.guess > 0 && directions.guess < Infinity ? directions.guess : 1;
        const pending = judge && walk.probe(guess, true);
        if (pending) yield pending;
        step = judge?.accepts?.(this.rounding() * walk.scale)
          ? guess
          : yield* search(this.lineSearch, this.line(guess), walk, judge, this.noise);
      }
      if (step === 'unbounded') return UNBOUNDED;
      if (typeof step === 'number') {
        walk.accept();
        this.run++;
        this.stepSize = step;
        this.report(step);
        directions.record(step, this.iterations);
        if (!this.progress.isIdleAfter(walk.current, this.rounding())) continue;
      }
      yield* this.recover();
    }
  }

  /** Near a minimum, f changes over a step at a rate between the slopes at its two ends. */
  private isSuspect(): boolean {
    const { current, trial, products, scale, differences } = this.walk;
    if (this.run === 0 || differences) return false;
    const { gd, dy } = products;
    const factor = this.stepSize / scale;
    const unexplained = Math.abs(current.value - trial.value - factor * (gd - 0.5 * dy));
    return unexplained > 0.5 * factor * Math.abs(dy) + this.noise.ceiling();
  }

  private chooseDirection(): void {
    const { directions, restarts } = this;
    if (this.run > 0) {
      const isDue = this.schedule?.(directions.context(), this.run);
      if (!isDue) directions.next();
      if (!isDue && directions.slope < 0 && directions.slope > -Infinity) return;
      if (isDue) restarts.scheduled++;
      else restarts.safeguard++;
    }
    this.run = 0;
    directions.restart();
  }

  private line(guess: number): Line {
    const { walk, directions } = this;
    return {
      value: walk.current.value * walk.scale,
      slope: directions.slope,
      guess,
      noise: this.rounding() * walk.scale,
      iteration: this.iterations,
    };
  }

  private rounding(): number {
    return this.noise.at(this.walk.current.value);
  }

  private report(stepSize: number): void {
    const iteration = ++this.iterations;
    const { onIteration } = this.options;
    if (!onIteration) return;
    const { x, value, norm: gradientNorm } = this.walk.current;
    if (onIteration({ iteration, x: x.slice(), value, gradientNorm, stepSize }) === false) {
      throw new Stop('aborted', 'onIteration stopped the run.');
    }
  }

  /**
   * After a failed search, a long idle spell or a success that is in doubt: suspect the gradient,
   * then the values' precision, and start again from the best point. Three in a row end the run.
   */
  private *recover(): Task {
    const { walk, goal, progress } = this;
    const { current, best, differences } = walk;
    progress.setback(best, this.rounding());
    if (differences) {
      differences.calibrate(0.1 * goal.tolerance);
    } else if (current.isEvaluated && (this.run === 0 || this.setbacks > 0)) {
      const mismatch = yield* findMismatch(walk);
      if (mismatch) throw mismatch;
    }
    if (this.run === 0 || this.setbacks > 0) this.noise.loosen();
    if (progress.strikes >= 3) {
      const [stop, answer] = goal.exhausted(this.rounding());
      this.answer = answer;
      throw stop;
    }
    this.setbacks++;
    if (this.run > 0 && current.norm > goal.tolerance) this.restarts.safeguard++;
    const isBelow = best.value < current.value - this.rounding();
    const step = walk.bestStep;
    yield* this.standAt(isBelow ? best : current);
    if (isBelow) this.report(step);
  }

  private *standAt(point: Point): Task {
    const pending = this.walk.standAt(point);
    if (pending) yield pending;
    this.run = 0;
    if (this.iterations === 0) this.goal.begin();
  }

  private refuseStart(): Stop {
    const { value } = (this.answer = this.walk.current);
    const what = Number.isFinite(value) ? 'The gradient is not finite' : `The value is ${value}`;
    return new Stop('non-finite-start', `${what} at x0. Start inside the function's domain.`);
  }
}
