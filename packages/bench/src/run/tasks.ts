import { isBetaRule, type BetaRule } from '@cg/betas';
import { CampaignError, reasonOf } from '../campaign-error.ts';
import { loadMethod, type LoadedMethod } from '../load/method.ts';
import { loadProblem } from '../load/problem.ts';
import { moduleDigest } from '../plan/digest.ts';
import type { PlannedInstance } from '../plan/instances.ts';
import type { PlannedMethod } from '../plan/methods.ts';
import { failure, measure, watched, type Measurement } from './measure.ts';
import { Phase, type Pulse } from './pulse.ts';
import { startingPoint } from './starts.ts';
import { warmUp } from './warm-up.ts';

const checkedModules = new Set<string>();
/** A formula that was compiled anew for each run would always be timed cold. */
const loadedMethods = new Map<string, LoadedMethod>();
let isWarm = false;

/** A thread loads a module once, and may do so long after the campaign took its digest. */
function refuseEdited(module: string | undefined, digest: string | undefined): void {
  if (module === undefined || checkedModules.has(module)) return;
  if (moduleDigest(module) !== digest) {
    throw new CampaignError(
      `${module} was edited during the campaign. Run the same command again.`,
    );
  }
  checkedModules.add(module);
}

export interface RunTask {
  method: PlannedMethod;
  instance: PlannedInstance;
  seed: number;
}

async function run({ method, instance, seed }: RunTask, pulse: Pulse): Promise<Measurement> {
  const { problem, n } = instance.source;
  refuseEdited(method.source.module, method.moduleDigest);
  refuseEdited(typeof problem === 'string' ? undefined : problem.module, instance.moduleDigest);
  if (!isWarm) warmUp(method.settings, pulse);
  isWarm = true;

  pulse.beat(Phase.loading);
  const loaded = loadedMethods.get(method.digest) ?? (await loadMethod(method.source));
  loadedMethods.set(method.digest, loaded);
  const { objective, x0 } = await loadProblem(problem, n);
  const start = startingPoint(instance, x0, seed);
  try {
    return measure({ objective, x0: start, ...loaded, settings: method.settings }, pulse);
  } catch (thrown) {
    return failure('error', reasonOf(thrown));
  }
}

async function findEquivalences(methods: PlannedMethod[], pulse: Pulse): Promise<string[]> {
  pulse.beat(Phase.loading);
  const { describeEquivalences } = await import('@cg/audit');
  const rules: { label: string; rule: BetaRule }[] = [];
  for (const { label, source } of methods) {
    const { method } = await loadMethod(source);
    if (isBetaRule(method)) rules.push({ label, rule: watched(method, pulse) });
  }
  return describeEquivalences(rules);
}

/** The work that runs users' code, and so is done on a thread that can be stopped. */
export const tasks = { run, findEquivalences };
