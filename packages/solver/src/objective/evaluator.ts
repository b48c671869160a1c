import { isArray, misuse } from '../misuse.ts';
import type { Pending } from '../task.ts';
import type { AsyncObjective, ObjectiveFunctions } from '../types.ts';
import type { Budget } from './budget.ts';

/** Marks an entry of g before a call. It is so large that adding to it leaves the mark too. */
const UNWRITTEN = -7.0710678e299;

type Functions = ObjectiveFunctions<unknown>;

export function functionsOf(objective: AsyncObjective): Functions {
  if (typeof objective === 'function') return { value: objective };
  const { value, gradient, valueAndGradient } = objective ?? {};
  const isSound = (given: unknown): boolean => given === undefined || typeof given === 'function';
  if ((value ?? valueAndGradient) && [value, gradient, valueAndGradient].every(isSound)) {
    return objective;
  }
  const expected = 'a function, or an object with a function value or valueAndGradient';
  throw misuse('The objective', expected, objective);
}

function isThenable(result: unknown): result is PromiseLike<unknown> {
  return typeof result === 'object' && typeof (result as PromiseLike<unknown>)?.then === 'function';
}

/** The one place that calls the objective: the cheapest function that serves, within the budget. */
export class Evaluator {
  /** What the last call returned. */
  value = NaN;
  readonly offersValue: boolean;
  readonly offersGradient: boolean;
  private readonly functions: Functions;
  private marked = -1;

  constructor(
    objective: AsyncObjective,
    readonly budget: Budget,
    private readonly isAsync: boolean,
  ) {
    const functions = (this.functions = functionsOf(objective));
    this.offersValue = functions.value !== undefined;
    this.offersGradient = (functions.gradient ?? functions.valueAndGradient) !== undefined;
  }

  /** Sets `value`. It overwrites `spare` if the objective has only a combined function. */
  valueAt(x: Float64Array, spare: Float64Array): Pending {
    if (!this.offersValue) return this.bothAt(x, spare, false);
    this.budget.check();
    this.budget.values++;
    const result = this.functions.value?.(x);
    return isThenable(result) ? this.settle(result, this.takeValue, x) : this.takeValue(result);
  }

  /** Sets `value` and fills g. Where the value is not finite, g is arbitrary. */
  bothAt(x: Float64Array, g: Float64Array, isValueKnown: boolean): Pending {
    const { budget, functions } = this;
    if (!functions.valueAndGradient && !isValueKnown) {
      const pending = this.valueAt(x, g);
      return pending ? pending.then(this.gradientAt.bind(this, x, g)) : this.gradientAt(x, g);
    }
    budget.check();
    if (functions.gradient && isValueKnown) return this.gradientAt(x, g);
    this.mark(g);
    budget.values++;
    const result = functions.valueAndGradient?.(x, g);
    return isThenable(result) ? this.settle(result, this.takeBoth, g) : this.takeBoth(result, g);
  }

  private gradientAt(x: Float64Array, g: Float64Array): Pending {
    if (!Number.isFinite(this.value)) return undefined;
    this.mark(g);
    const result = this.functions.gradient?.(x, g);
    return isThenable(result)
      ? this.settle(result, this.takeGradient, g)
      : this.takeGradient(result, g);
  }

  /** Counts a gradient and marks g: all of it at first, and then one entry in turn. */
  private mark(g: Float64Array): void {
    if (this.budget.gradients++ === 0) g.fill(UNWRITTEN);
    else g[(this.marked = this.marked > 0 ? this.marked - 1 : g.length - 1)] = UNWRITTEN;
  }

  private checkWritten(g: Float64Array): undefined {
    if (this.marked >= 0 && g[this.marked] !== UNWRITTEN) return;
    const index = g.indexOf(UNWRITTEN);
    if (index < 0) return;
    throw new TypeError(
      `The gradient was not written: g[${index}] is as it was. Assign every entry of g, which ` +
        'does not start at zero, or return an array from gradient(x).',
    );
  }

  private takeValue(result: unknown): undefined {
    if (typeof result !== 'number') throw misuse("The objective's value", 'a number', result);
    this.value = result;
  }

  private takeBoth(result: unknown, g: Float64Array): undefined {
    this.takeValue(result);
    if (Number.isFinite(result)) this.checkWritten(g);
  }

  private takeGradient(result: unknown, g: Float64Array): undefined {
    if (result === g || !isArray(result)) return this.checkWritten(g);
    if (result.length !== g.length) {
      throw misuse('The gradient', `an array of length ${g.length}, like x`, result, RangeError);
    }
    for (let i = 0; i < g.length; i++) {
      const entry = result[i];
      if (typeof entry !== 'number') throw misuse(`Entry ${i} of the gradient`, 'a number', entry);
      g[i] = entry;
    }
  }

  private settle(
    result: PromiseLike<unknown>,
    take: (result: unknown, g: Float64Array) => void,
    g: Float64Array,
  ): Pending {
    const promise = Promise.resolve(result);
    if (this.isAsync) return promise.then((settled) => take.call(this, settled, g));
    promise.catch(() => {});
    throw new TypeError('The objective returned a promise, which needs minimizeAsync.');
  }
}
