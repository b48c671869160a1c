import type { Piscina } from 'piscina';
import { CampaignError, reasonOf } from '../campaign-error.ts';
import { workerFile } from '../worker-file.ts';
import { Phase, Pulse } from './pulse.ts';
import type { tasks } from './tasks.ts';

type Tasks = typeof tasks;

/** A task's thread hung or died. The pool has replaced it. */
export class LostThread extends Error {
  constructor(
    readonly status: 'hung' | 'crashed',
    reason: string,
  ) {
    super(reason);
  }
}

const TICK_MS = 100;
/** A rule is a few operations on scalars, so this is ample on the busiest machine. */
const RULE_LIMIT_MS = 2_000;
const LOADING_LIMIT_MS = 60_000;

/** Calls `onHang` when the pulse stops. It counts ticks, so that a suspended process is not hung. */
function watch(pulse: Pulse, hangLimit: number, onHang: (reason: string) => void): NodeJS.Timeout {
  const loadingLimit = Math.max(LOADING_LIMIT_MS, hangLimit);
  const limits: Record<Phase, [ms: number, fault: string]> = {
    [Phase.waiting]: [Infinity, ''],
    [Phase.loading]: [loadingLimit, 'Loading did not end'],
    [Phase.solving]: [hangLimit, 'An evaluation did not return'],
    [Phase.inRule]: [Math.min(RULE_LIMIT_MS, hangLimit), 'The rule did not return'],
  };
  let lastBeats = -1;
  let silentMs = 0;
  return setInterval(() => {
    const { beats, phase } = pulse;
    silentMs = beats === lastBeats ? silentMs + TICK_MS : 0;
    lastBeats = beats;
    const [limit, fault] = limits[phase];
    if (silentMs >= limit) onHang(`${fault} within ${limit / 1000} s.`);
  }, TICK_MS);
}

/** A pool of threads that survives the code it runs. It starts with its first task. */
export class Threads {
  private pool?: Promise<Piscina>;

  constructor(
    readonly count: number,
    private readonly hangLimit: number,
  ) {}

  private async start(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const pool = new Piscina({
      filename: workerFile(),
      minThreads: this.count,
      maxThreads: this.count,
      // A thread that waits on atomics holds back what a rule has logged.
      atomics: 'disabled',
      recordTiming: false,
      // Some of the process's flags, such as --input-type, keep a thread from starting.
      execArgv: [],
    });
    // A thread that dies between tasks is replaced, and has spoilt no run.
    return pool.on('error', () => undefined);
  }

  /** @throws LostThread if the task hangs or ends its thread. */
  async perform<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const pool = await (this.pool ??= this.start());
    const pulse = new Pulse();
    const hang = new AbortController();
    const watchdog = watch(pulse, this.hangLimit, (reason) => hang.abort(reason));
    const reply = await pool
      .run({ name, input, pulse: pulse.buffer }, { signal: hang.signal })
      .catch((cause) => {
        if (hang.signal.aborted) throw new LostThread('hung', hang.signal.reason);
        if (pulse.phase === Phase.waiting) {
          throw new CampaignError(`A thread could not start: ${reasonOf(cause)}`, { cause });
        }
        throw new LostThread('crashed', `The run ended its thread: ${reasonOf(cause)}`);
      })
      .finally(() => clearInterval(watchdog));
    if ('output' in reply) return reply.output;
    throw new CampaignError(reasonOf(reply.refusal), { cause: reply.refusal });
  }

  /** Ends the threads, and with them any task that is running. */
  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}
