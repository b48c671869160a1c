import type { Cell } from './sheet.ts';

/** What a column holds, unless it is a cost. */
export type Role = keyof typeof ROLES;

export interface Measure {
  metric: string;
  /** What turns its unit into the metric's. */
  scale: number;
}

// Each pattern is matched against a whole heading, in lower case and without spaces or signs.
const ROLES = {
  problem:
    /^((test|benchmark)?(problems?|prob|functions?|func?|fn|case)(names?|id)?|nameof(test)?(problem|function)|pname|fname|probleme|problema|(test)?funktion|fonction|funcion)$/,
  name: /^(names?|instance|test|benchmark|p)$/,
  index:
    /^(no|nr|num|number|id|idx|index|row|sn|sno|unnamed0|(problem|prob|function|test)(no|nr|num|number))$/,
  n: /^(n|dims?|dimensions?n?|size|nvars?|(no|number)?(of)?(variables|vars)|problem(size|dim|dimension))$/,
  start: /^(starts?|x0|(start|starting|initial)(points?|guess|values?)(x0)?|seed)$/,
  repeat: /^(run|trial|rep|repeat|repetition)$/,
  method:
    /^((cg)?(methods?|solvers?|algorithms?|algo?|optimi[sz]ers?|rule|beta|code|variant)(name|id)?|methode|metodo|verfahren)$/,
  status:
    /^(status|state|outcome|result|termination|exit|info|ierr|i?flag|(exit|return|ret|stop|status|solver)(flag|code|status))$/,
  solved: /^(is)?(solved|success|successful|succeeded|converged|convergence|conv|ok)$/,
  failed: /^(failed|failure|fail)$/,
  reason: /^(reason|message|msg)$/,
  value:
    /^(value|f|fx|fval|fmin|fopt|fbest|ffinal|finalf|obj|objective|(objective|function|final)value)$/,
  gradientNorm: /^(g|gnorm|gradnorm|gradientnorm|normg|normgrad|ginf)(inf|2)?$/,
  scheduledRestarts: /^scheduledrestarts$/,
  safeguardRestarts: /^safeguardrestarts$/,
  remark:
    /^(notes?|comments?|remarks?|description|source|date|group|category|type|class|winner|best|worst|min|max|minimum|maximum|total|sum|mean|average|avg|ratio|diff|difference|improvement|speedup)$/,
};

const AMOUNT = '(?:n|no|num|number|total)?(?:of)?';
const CALLS = '(?:ev|evals?|evaluations?|calls?|counts?)';
const METRICS = /* @__PURE__ */ Object.entries({
  iterations: `${AMOUNT}(?:it|its|itr|iters?|iterations?|itercount|iterationen)|noi|ni`,
  value_evaluations: `${AMOUNT}(?:f|fn|func?|function|value|obj)${CALLS}|nf|nof|nfe|fe|fes|nfunc?|nevalobj`,
  gradient_evaluations: `${AMOUNT}(?:g|j|grad|gradient)${CALLS}|ng|nog|nge|ge|ngrad|nevalgrad`,
  evaluations: `${AMOUNT}(?:evals?|evaluations?|fg${CALLS}?)|fgcnt`,
  cost: 'costs?',
}).map(([metric, pattern]) => [metric, new RegExp(`^(?:${pattern})$`)] as const);
const TIME =
  /^(?=.)(?:(?:total|cpu|wall|wallclock|elapsed|run|running|solve|execution)?(?:times?|cpu|elapsed|duration|zeit|temps)|tcpu|cput|(?=seconds|secs?$))(?:in)?(|s|secs?|seconds?|ms|msec|milliseconds?|min|minutes?)$/;

export const squeeze = (cell: Cell): string =>
  String(cell)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function roleOf(heading: Cell): Role | undefined {
  if (/^(#|№|[.#] ?no\.?)$/i.test(String(heading))) return 'index';
  // N+ and P* are methods.
  if (/\+$|^[np]\*$/i.test(String(heading))) return undefined;
  const word = squeeze(heading);
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(word));
}

/** The cost that a heading names. Among other costs, FUNC is a count and not a problem's name. */
export function measureOf(heading: Cell, amongCosts = false): Measure | undefined {
  const word = squeeze(heading);
  const unit = TIME.exec(word)?.[1];
  if (unit !== undefined) {
    return { metric: 'time', scale: /^(ms|mil)/.test(unit) ? 1e-3 : /^min/.test(unit) ? 60 : 1 };
  }
  const spelled = amongCosts ? word.replace(/^(func?|grad)$/, '$1evals') : word;
  if (amongCosts && word === 't') return { metric: 'time', scale: 1 };
  const metric = METRICS.find(([, pattern]) => pattern.test(spelled))?.[0];
  return metric ? { metric, scale: 1 } : undefined;
}

/** The costs of a heading such as NI/NF/CPU or NOI-NOF, whose cells hold one number for each. */
export function measuresOf(heading: Cell, amongCosts = false): Measure[] | undefined {
  const whole = measureOf(heading, amongCosts);
  if (whole) return [whole];
  const parts = String(heading)
    .split(/[/–-]/)
    .map((part) => measureOf(part, true));
  return parts.length > 1 && parts.every((part) => part !== undefined) ? parts : undefined;
}

/** The name under which runs hold a cost: `time` for CPU, and any other in lower case. */
export const metricName = (heading: Cell): string =>
  measureOf(heading)?.metric ?? String(heading).toLowerCase();

/** Whether a column says which instance a row is about. */
export const isKeyHeading = (heading: Cell): boolean =>
  /^(problem|name|index|n|start)$/.test(roleOf(heading) ?? '');
