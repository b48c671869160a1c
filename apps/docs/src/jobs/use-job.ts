import { onUnmounted, shallowReactive } from 'vue';
import type { Failure, Reply } from './serve.ts';

export interface JobStatus {
  state: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  failure?: Failure;
  cancel(): void;
}

export interface Job<Input, Output, Progress> extends JobStatus {
  /** The last result. It stays while the next is computed. */
  result?: Output;
  progress?: Progress;
  /** Replaces whatever is running. The input must be plain data. */
  run(input: Input): void;
}

/** How long a replaced job may go on. Starting a new worker costs more than a quick job does. */
const PATIENCE_MS = 400;

/** Runs a worker's task off the page's thread. Cancelling ends the worker, whatever it is doing. */
export function useJob<Input, Output, Progress = never>(
  spawn: () => Worker,
): Job<Input, Output, Progress> {
  let worker: Worker | undefined;
  let waiting: { input: Input } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function clearWaiting(): void {
    clearTimeout(timer);
    timer = waiting = undefined;
  }

  function stopWorker(): void {
    if (worker) worker.onmessage = worker.onerror = null;
    worker?.terminate();
    worker = undefined;
  }

  function start(input: Input): void {
    clearWaiting();
    worker ??= spawn();
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = () => {
      stopWorker();
      receive({ failure: { message: 'The computation could not run. Reload the page.' } });
    };
    Object.assign(job, { state: 'running', progress: undefined });
    worker.postMessage(input);
  }

  function receive(reply: Reply<Output, Progress>): void {
    if ('progress' in reply) {
      job.progress = reply.progress;
      return;
    }
    if ('result' in reply) Object.assign(job, { state: 'done', failure: undefined }, reply);
    else if (!waiting) Object.assign(job, { state: 'failed' }, reply);
    if (waiting) start(waiting.input);
  }

  const job: Job<Input, Output, Progress> = shallowReactive({
    state: 'idle',
    run(input) {
      if (job.state !== 'running') return start(input);
      waiting = { input };
      timer ??= setTimeout(() => {
        stopWorker();
        if (waiting) start(waiting.input);
      }, PATIENCE_MS);
    },
    cancel() {
      clearWaiting();
      stopWorker();
      Object.assign(job, { state: 'cancelled', failure: undefined });
    },
  });
  onUnmounted(job.cancel);
  return job;
}
