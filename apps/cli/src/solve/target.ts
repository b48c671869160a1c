import { loadProblem } from '@cg/bench/load';
import type { Objective } from '@cg/solver';
import { isFile, namesModule } from '../files.ts';
import { counted } from '../numbers.ts';
import { unknownName, UsageError } from '../usage-error.ts';
import { fitStart, type Start } from './start.ts';

/** What `cg solve` minimises. */
export interface Target {
  objective: Objective;
  x0: Float64Array;
  variables?: string[];
}

const MOST_VARIABLES = 1e8;
/** Zero is too often a saddle of a formula, or outside its domain. */
const FORMULA_START: Start = { values: [0.5], repeats: true };

/** The size that a start implies, unless it is a pattern. */
const sizeOf = (start?: Start): number | undefined =>
  start?.repeats ? undefined : start?.values.length;

function checkSize(n = 1): void {
  if (n > MOST_VARIABLES) throw new UsageError(`n may be at most ${MOST_VARIABLES}, but is ${n}.`);
}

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
  checkSize(objective.n);
  const x0 = fitStart(start ?? FORMULA_START, objective.n, variables);
  return { objective, x0, variables };
}

/** A problem by its id. `rosenbrok` would compile as a formula too, but `x-y` is meant as one. */
async function fromName(name: string, n?: number, start?: Start): Promise<Target> {
  const { createProblem, problems } = await import('@cg/problems');
  const ids = problems.map(({ id }) => id);
  if (ids.includes(name.toLowerCase())) {
    const objective = createProblem(name.toLowerCase(), n ?? sizeOf(start));
    return { objective, x0: start ? fitStart(start, objective.n) : objective.x0 };
  }
  if (!/[a-z]{3}/i.test(name)) return fromFormula(name, n, start);
  throw unknownName('problem', name, ids, 'See `cg list problems`.');
}

/** A problem id, a module or a formula, with its start. */
export async function loadTarget(text: string, n?: number, start?: Start): Promise<Target> {
  checkSize(n);
  if (namesModule(text)) return fromModule(text, n, start);
  if (/^[a-z][\w-]*$/i.test(text.trim())) return fromName(text.trim(), n, start);
  if (isFile(text) || /^[\w/\\. -]*[a-z]\w*\.[a-z]{1,4}$/i.test(text)) {
    throw new UsageError(`${text} is not a .js or .ts module.`);
  }
  return fromFormula(text, n, start);
}
