import type { CampaignOptions } from '../options.ts';
import { digest } from '../plan/digest.ts';
import type { StoredRun } from '../store/run-log.ts';
import { failure } from './measure.ts';
import type { RunTask } from './tasks.ts';
import { LostThread, type Threads } from './threads.ts';

/**
 * Shuffles the instances, and the methods within each. So no method keeps a place in the order, and
 * the runs so far are a fair sample of the time that the rest will take.
 */
export function inFairOrder(tasks: RunTask[]): RunTask[] {
  return tasks
    .map((task) => ({
      task,
      key: task.instance.digest + digest(task.instance.digest, task.method.digest),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ task }) => task);
}

async function perform(threads: Threads, task: RunTask): Promise<StoredRun> {
  const { problem, n, start, digest: instanceDigest } = task.instance;
  const { label: method, digest: methodDigest } = task.method;
  const measurement = await threads.perform('run', task).catch((error) => {
    if (error instanceof LostThread) return failure(error.status, error.message);
    throw error;
  });
  return { problem, n, start, method, ...measurement, methodDigest, instanceDigest };
}

interface Execution extends Pick<CampaignOptions, 'signal' | 'onProgress'> {
  /** The campaign's runs, those already stored included. */
  total: number;
  store(run: StoredRun): void;
}

/** Runs the tasks and stores each as it ends, until the first fault or the signal. */
export async function execute(
  threads: Threads,
  tasks: RunTask[],
  { total, store, signal, onProgress }: Execution,
): Promise<void> {
  const queue = inFairOrder(tasks).values();
  const begun = performance.now();
  let left = tasks.length;
  let isOver = signal?.aborted;

  async function work(): Promise<void> {
    for (const task of queue) {
      if (isOver) return;
      const run = await perform(threads, task);
      // Closing the pool ends the runs in flight, which must not be stored as crashes.
      if (isOver) return;
      store(run);
      left--;
      const secondsEach = (performance.now() - begun) / 1000 / (tasks.length - left);
      onProgress?.({ done: total - left, total, secondsLeft: left * secondsEach });
    }
  }

  onProgress?.({ done: total - left, total });
  await new Promise<void>((resolve, reject) => {
    const stop = (): void => {
      isOver = true;
      signal?.removeEventListener('abort', stop);
      resolve();
    };
    signal?.addEventListener('abort', stop);
    Promise.all(Array.from({ length: threads.count }, work))
      .catch(reject)
      .finally(stop);
  });
}
