import { resolve } from 'node:path';
import { lineSearches } from '@cg/linesearch';
import { minimizeAsync, type MinimizeOptions, type MinimizeResult } from '@cg/solver';
import type { Outcome } from '../command.ts';
import type { SolverFlags } from '../commands/solver-flags.ts';
import { namesModule } from '../files.ts';
import { onInterrupt } from '../interrupt.ts';
import { resolveMethod, type ResolvedMethod } from '../methods/resolve.ts';
import { formatNumber, formatSeconds } from '../numbers.ts';
import { printError } from '../output.ts';
import { settingsOf } from '../settings.ts';
import { StatusLine } from '../status-line.ts';
import { UsageError } from '../usage-error.ts';
import { blame } from './blame.ts';
import { OutputFile } from './output-file.ts';
import { startTrace, writePoint, type Trace } from './saving.ts';
import { readStart } from './start.ts';
import { formatSummary } from './summary.ts';
import { loadTarget, type Target } from './target.ts';

interface Flags extends SolverFlags {
  n?: number;
  x0?: string;
  method: string;
  memory?: number;
  out?: string;
  trace?: string;
}

function optionsOf(flags: Flags, { method, memory }: ResolvedMethod): MinimizeOptions {
  const { lineSearch, restart, ...rest } = settingsOf(flags);
  return {
    ...rest,
    method,
    memory: flags.memory ?? memory,
    lineSearch: lineSearch && lineSearches[lineSearch.name](lineSearch.options),
    restart: restart?.length === 0 ? 'none' : restart,
  };
}

function refuseOverwriting({ out, trace, x0 }: Flags): void {
  const source = [out, trace].find((path) => path && namesModule(path));
  if (source)
    throw new UsageError(`${source} is a name for code. Save to a .txt, .csv or .json file.`);
  if (trace && [out, x0].some((path) => path && resolve(path) === resolve(trace))) {
    throw new UsageError(`--trace needs a file of its own, but ${trace} is named twice.`);
  }
}

/** Minimises with a line of progress, until the end or Ctrl-C. */
async function minimizeWatched(
  { objective, x0 }: Target,
  options: MinimizeOptions,
  trace?: Trace,
): Promise<MinimizeResult> {
  const status = new StatusLine();
  const controller = new AbortController();
  const begun = performance.now();
  const onIteration: MinimizeOptions['onIteration'] = (step) => {
    trace?.add(step);
    status.show(() => {
      const time = formatSeconds((performance.now() - begun) / 1000);
      return `iteration ${step.iteration}   value ${formatNumber(step.value, 10)}   gradient ${formatNumber(step.gradientNorm, 3)}   ${time}`;
    });
  };
  const result = minimizeAsync(objective, x0, {
    ...options,
    signal: controller.signal,
    onIteration: trace || status.isLive ? onIteration : undefined,
  });
  // Only from the solver's first pause, so that Ctrl-C still ends an objective that never returns.
  const release = onInterrupt(['SIGINT'], () => controller.abort());
  try {
    return await result;
  } finally {
    status.clear();
    release();
  }
}

/** Whether every file was saved. The result is printed even if not, since it may have taken hours. */
function commitAll(files: OutputFile[]): boolean {
  const faults = files.flatMap((file) => {
    try {
      file.commit();
      return [];
    } catch (error) {
      return [error];
    }
  });
  faults.forEach(printError);
  return faults.length === 0;
}

export async function run(text: string, flags: Flags): Promise<Outcome> {
  refuseOverwriting(flags);
  const method = await resolveMethod(flags.method);
  const options = optionsOf(flags, method);
  const target = await loadTarget(
    text,
    flags.n,
    flags.x0 === undefined ? undefined : await readStart(flags.x0),
  );

  const files: OutputFile[] = [];
  const open = (path?: string): OutputFile | undefined =>
    path === undefined ? undefined : files[files.push(new OutputFile(path)) - 1];
  try {
    const [out, history] = [open(flags.out), open(flags.trace)];
    const trace = history && startTrace(history);
    const begun = performance.now();
    const result = await minimizeWatched(target, options, trace).catch((thrown) => {
      throw blame(thrown, [text, method.source.module ?? ''].filter(namesModule));
    });
    const seconds = (performance.now() - begun) / 1000;
    trace?.end();
    if (out) writePoint(out, result.x);

    const { variables } = target;
    return {
      json: { ...result, variables },
      text: formatSummary(result, { label: method.label, seconds, variables }),
      exitCode: !commitAll(files) ? 2 : result.converged ? 0 : 1,
    };
  } finally {
    for (const file of files) file.discard();
  }
}
