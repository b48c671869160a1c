import type { Line, LineSearch, Outcome } from '@cg/linesearch';
import { findMismatch } from './derivatives/find-mismatch.ts';
import type { Directions, Judge } from './directions/directions.ts';
import { Goal, UNBOUNDED } from './goal.ts';
import { Noise } from './noise.ts';
import { spent } from './objective/budget.ts';
import { Progress } from './progress.ts';
import { createSchedule, type Schedule } from './schedule.ts';
import { search } from './search.ts';
import { Stop } from './stop.ts';
import type { Strategy } from './strategy.ts';
import type { Pending, Task } from './task.ts';
import type { MinimizeOptions, MinimizeResult } from './types.ts';
import type { Point, Walk } from './walk.ts';

/** The trials that directions may place themselves, before a line search takes over. */
const OWN_TRIALS = 3;

/** The iteration of every method, with its safeguards. */
export class Driver {
  private iterations = 0;
  private readonly restarts = { scheduled: 0, safeguard: 0 };
  private readonly goal: Goal;
  private readonly directions: Directions;
  private readonly lineSearch: LineSearch;
  /** The directions, where they may accept a trial ahead of the line search. */
  private readonly judge: Judge | undefined;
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
    this.goal = new Goal(walk, options.gradientTolerance);
    this.directions = strategy.directions(walk, this.goal);
    this.lineSearch = strategy.lineSearch;
    this.judge = strategy.takesShortcuts ? (this.directions as Judge) : undefined;
    this.noise = new Noise(walk.d.length);
    this.progress = new Progress(walk.d.length);
    this.schedule = createSchedule(options.restart);
  }

  *descend(): Task<MinimizeResult> {
    const { walk, goal, directions, judge } = this;
    const limit = this.options.maxIterations ?? Math.max(10_000, 200 * walk.d.length);
    try {
      let pending = this.standAt(walk.current);
      if (pending) yield pending;
      if (!(walk.current.norm < Infinity)) return this.refuseStart();
      goal.begin();

      for (;;) {
        const { norm, doubt } = walk.current;
        if (norm + doubt <= goal.tolerance && !goal.isOutdone(this.rounding())) {
          const mismatch = this.isSuspect() && (yield* findMismatch(walk));
          return mismatch ? this.end(mismatch) : this.end(goal.reached(), walk.current);
        }
        if (this.iterations >= limit) return this.end(spent('max-iterations', 'maxIterations'));
        if (norm <= goal.tolerance && (doubt === Infinity || norm + doubt <= goal.tolerance)) {
          yield* this.recover();
          continue;
        }
        if (walk.rescale() && (pending = this.standAt(walk.current))) yield pending;

        this.chooseDirection();
        let outcome: Outcome = 'failed';
        if (directions.slope < 0) {
          let isAccepted = false;
          for (let trials = 0; judge && !isAccepted && trials < OWN_TRIALS; trials++) {
            if ((pending = walk.probe(this.guess(), true))) yield pending;
            isAccepted = judge.accepts(this.rounding() * walk.scale);
          }
          outcome = isAccepted
            ? 1
            : yield* search(this.lineSearch, this.line(), walk, judge, this.noise);
        }
        if (outcome === 'unbounded') return this.end(UNBOUNDED);
        if (outcome === 'failed' || !this.advance()) yield* this.recover();
      }
    } catch (thrown) {
      if (thrown instanceof Stop) return this.end(thrown, thrown.point);
      throw thrown;
    }
  }

  /** Steps to the walk's trial. Says whether the run is still getting somewhere. */
  private advance(): boolean {
    const { walk } = this;
    const step = (this.stepSize = walk.step);
    walk.accept();
    this.run++;
    this.report(step);
    this.directions.record(step, this.iterations);
    return !this.progress.isIdleAfter(walk.current, this.rounding());
  }

  private end({ status, message }: Stop, point = this.walk.best): MinimizeResult {
    const { space, evaluator } = this.walk;
    const x = point.x.slice();
    space.release();
    return {
      x,
      value: point.value,
      gradientNorm: point.norm,
      converged: status === 'converged',
      status,
      message,
      iterations: this.iterations,
      evaluations: { value: evaluator.budget.values, gradient: evaluator.budget.gradients },
      restarts: this.restarts,
      kernels: space.kernels,
    };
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

  private guess(): number {
    const { guess } = this.directions;
    return guess > 0 && guess < Infinity ? guess : 1;
  }

  private line(): Line {
    const { walk, directions } = this;
    return {
      value: walk.current.value * walk.scale,
      slope: directions.slope,
      guess: this.guess(),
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
    const { best, differences } = walk;
    const isPersistent = this.run === 0 || this.setbacks > 0;
    const isRestart = this.run > 0 && walk.current.norm > goal.tolerance;
    const { isEvaluated } = walk.current;
    let pending = isEvaluated ? undefined : this.standAt(walk.current);
    if (pending) yield pending;

    progress.setback(best, this.rounding());
    differences?.calibrate(0.1 * goal.tolerance);
    if (isPersistent && isEvaluated) {
      const mismatch = !differences && (yield* findMismatch(walk));
      if (mismatch) throw mismatch;
      this.noise.loosen();
    }
    if (progress.strikes >= 3) throw goal.exhausted(this.rounding());
    this.setbacks++;
    if (isRestart) this.restarts.safeguard++;
    const { value, norm } = walk.current;
    const isBelow = !(value - this.rounding() <= best.value && norm < Infinity);
    const step = walk.bestStep;
    if (isBelow || isEvaluated) pending = this.standAt(isBelow ? best : walk.current);
    if (pending) yield pending;
    if (this.iterations === 0) goal.begin();
    if (isBelow) this.report(step);
  }

  private standAt(point: Point): Pending {
    this.run = 0;
    return this.walk.standAt(point);
  }

  private refuseStart(): MinimizeResult {
    const { current } = this.walk;
    const { value } = current;
    const what = Number.isFinite(value) ? 'The gradient is not finite' : `The value is ${value}`;
    const message = `${what} at x0. Start inside the function's domain.`;
    return this.end(new Stop('non-finite-start', message), current);
  }
}
