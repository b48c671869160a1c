import { isBetaRule, rules, type BetaParameters, type BetaRule } from '@cg/betas';
import { lbfgs, minimize, type Method } from '@cg/solver';
import { CampaignError } from '../campaign-error.ts';
import { importModule } from './import-module.ts';

/** Where a method comes from. It is plain data, so that each thread can load the method itself. */
export interface MethodSource {
  /**
   * Alone: a rule of @cg/betas, `lbfgs`, or `default`. With `module`: which of its rules, if not
   * its default export or its only one. With `formula`: the name to give it.
   */
  id?: string;
  /** The path of a .js or .ts file that exports the rule. */
  module?: string;
  /** The rule as text, such as `dot(g,y)/dot(d,y)`. */
  formula?: string;
  /** Changes to the rule's constants. `default` and `lbfgs` have one, `memory`. */
  parameters?: BetaParameters;
}

/** The rules among a module's exports, its default export first. */
function exportedRules(exports: Record<string, unknown>): BetaRule[] {
  // The exports of a CommonJS module arrive as the properties of `default`.
  const commonJs = Object.values(Object(exports.default));
  return [...new Set([exports.default, ...Object.values(exports), ...commonJs].filter(isBetaRule))];
}

async function ruleOfModule(module: string, id?: string): Promise<BetaRule> {
  const exports = await importModule(module);
  const found = exportedRules(exports);
  if (found.length === 0) {
    throw new CampaignError(
      `${module} exports no rule. Expected: export default defineBeta({ id, beta }), with defineBeta from @cg/betas.`,
    );
  }
  const isObvious = found.length === 1 || found[0] === exports.default;
  const rule = id === undefined ? isObvious && found[0] : found.find((each) => each.id === id);
  if (rule) return rule;
  const ids = found.map((each) => each.id).join(', ');
  const fault = id === undefined ? 'exports several rules' : `has no rule ${id}`;
  throw new CampaignError(
    `${module} ${fault}. Name one of ${ids}, as in ${module}#${found[0].id}.`,
  );
}

async function findMethod({ id, module, formula }: MethodSource): Promise<Method | undefined> {
  if (formula !== undefined) return (await import('@cg/formula')).compileRule(formula, { id });
  if (module !== undefined) return ruleOfModule(module, id);
  if (id === 'default') return undefined;
  const method = [lbfgs, ...rules].find((each) => each.id === id);
  if (method) return method;
  throw new CampaignError(`Unknown method ${id}. A rule outside @cg/betas needs its \`module\`.`);
}

/** The solver's options that say which method runs. The default solver has no `method`. */
export interface LoadedMethod {
  method?: Method;
  memory?: number;
}

export async function loadMethod(source: MethodSource): Promise<LoadedMethod> {
  const method = await findMethod(source);
  const { parameters = {} } = source;
  if (isBetaRule(method)) return { method: method.with(parameters) };
  const { memory, ...others } = parameters;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new CampaignError(`Method ${source.id} has no parameter ${unknown}. It has: memory.`);
  }
  // The solver knows which values it takes, and refuses the others before its first evaluation.
  if (memory !== undefined) minimize(() => 0, [0], { method, memory, maxIterations: 0 });
  return { method, memory };
}

/** A method's name in results: its id, with any changed parameters, as in `dl:t=0.5`. */
export function methodLabel({ parameters = {} }: MethodSource, { method }: LoadedMethod): string {
  const changes = Object.entries(parameters).map(([name, value]) => `:${name}=${value}`);
  return (method?.id ?? 'default') + changes.join('');
}
