import { loadProblem } from '@cg/bench/load';
import type { Objective } from '@cg/solver';
import { isFile, namesModule } from '../files.ts';
import { counted } from '../numbers.ts';
import { didYouMean, unknownName, UsageError } from '../usage-error.ts';
import { fitStart, type Start } from './start.ts';

/** What `cg solve` minimises. */
export interface Target {
  objective: Objective;
  x0: Float64Array;
  variables?: string[];
}

/** The size that a start implies, unless it is a pattern. */
const sizeOf = (start?: Start): number | undefined =>
  start?.repeats ? undefined : start?.values.length;

async function fromModule(module: string, n?: number, start?: Start): Promise<Target> {
  const fallback = start && fitStart(start, n ?? start.values.length);
  const { objective, x0 } = await loadProblem({ module }, n ?? sizeOf(start), fallback);
  if (n !== undefined && n !== x0.length) {
    throw new UsageError(
      `${module} has ${counted(x0.length, 'variable')}, not ${n}. To choose the size with -n, export a function from n to the objective.`,
    );
  }
  return { objective, x0: start ? fitStart(start, x0.length) : x0 };
}

async function fromFormula(text: string, n?: number, start?: Start): Promise<Target> {
  const { compileObjective } = await import('@cg/formula');
  // Named variables fix the size, and `fitStart` words a start of another size better.
  const isIndexed = text.includes('[');
  const objective = compileObjective(text, { n: n ?? (isIndexed ? sizeOf(start) : undefined) });
  const { variables } = objective;
  const x0 = start ? fitStart(start, objective.n, variables) : new Float64Array(objective.n);
  return { objective, x0, variables };
}

/** `rosenbrok` and `extended-wod` would compile, as a variable and as a difference of two. */
function isMistypedId(text: string, ids: string[]): boolean {
  if (!/^[a-z][\w-]*$/i.test(text)) return false;
  return text.length > 3 && (/[a-z]{3}/i.test(text) || didYouMean(text, ids) !== '');
}

/** A problem id, a module or a formula, with its start. */
export async function loadTarget(text: string, n?: number, start?: Start): Promise<Target> {
  if (namesModule(text)) return fromModule(text, n, start);
  const { createProblem, problems } = await import('@cg/problems');
  const ids = problems.map(({ id }) => id);
  const id = text.trim().toLowerCase();
  if (ids.includes(id)) {
    const objective = createProblem(id, n ?? sizeOf(start));
    return { objective, x0: start ? fitStart(start, objective.n) : objective.x0 };
  }
  if (isFile(text) || /^[\w/\\. -]*\w\.[a-z]{1,4}$/i.test(text)) {
    throw new UsageError(`${text} is not a .js or .ts module.`);
  }
  if (isMistypedId(text, ids)) throw unknownName('problem', text, ids, 'See `cg list problems`.');
  return fromFormula(text, n, start);
}
