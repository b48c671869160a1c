/** What a call leaves to wait for. Under `minimize` it is always undefined. */
export type Pending = Promise<unknown> | undefined;

/** Steps that yield only when they must wait. So one algorithm serves both entry points. */
export type Task<Result = void> = Generator<Promise<unknown>, Result, void>;

async function resume<Result>(task: Task<Result>, first: Promise<unknown>): Promise<Result> {
  for (let pending = first; ;) {
    const next = await pending.then(
      () => task.next(),
      (error) => task.throw(error),
    );
    if (next.done) return next.value;
    pending = next.value;
  }
}

/** Runs a task. The result is a promise only if the task had to wait. */
export function perform<Result>(task: Task<Result>): Result | Promise<Result> {
  const next = task.next();
  return next.done ? next.value : resume(task, next.value);
}
