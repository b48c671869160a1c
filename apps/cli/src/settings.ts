import type { RunSettings } from '@cg/bench';
import { lineSearches } from '@cg/linesearch';
import type { SolverFlags } from './commands/solver-flags.ts';
import { splitList, splitParameters } from './parameters.ts';
import { choose, UsageError } from './usage-error.ts';

const NORMS = ['max', 'euclidean'] as const;
const RESTARTS = ['none', 'powell', 'every-n'] as const;

type SearchName = keyof typeof lineSearches;

export interface Settings extends RunSettings {
  lineSearch?: { name: SearchName; options: Record<string, number> };
}

function lineSearchOf({ lineSearch, sigma, delta }: SolverFlags): Settings['lineSearch'] {
  if ((lineSearch ?? sigma ?? delta) === undefined) return undefined;
  const { name, parameters } = splitParameters(lineSearch ?? 'strong-wolfe');
  const dashed = name.replace(/(?<=[a-z])_?(?=[A-Z])|_/g, '-').toLowerCase();
  return {
    name: choose('line search', dashed, Object.keys(lineSearches) as SearchName[]),
    options: { ...parameters, ...(sigma && { sigma }), ...(delta && { delta }) },
  };
}

function restartOf(text: string): Settings['restart'] {
  const names = splitList([text]).map((name) => choose('restart', name, RESTARTS));
  if (names.length === 0 || (names.includes('none') && names.length > 1)) {
    throw new UsageError(`--restart must be none, or powell, every-n or both, but got "${text}".`);
  }
  return names.filter((name) => name !== 'none');
}

/** What the shared flags ask for. Whatever they leave out is `undefined`. */
export function settingsOf(flags: SolverFlags): Settings {
  const { restart, norm, maxIterations, maxEvaluations, timeLimit } = flags;
  return {
    lineSearch: lineSearchOf(flags),
    restart: restart === undefined ? undefined : restartOf(restart),
    gradientTolerance: flags.tolerance ?? flags.gradientTolerance,
    norm: norm === undefined ? undefined : choose('norm', norm, NORMS),
    maxIterations,
    maxEvaluations,
    timeLimit,
  };
}
