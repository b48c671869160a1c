import type { BetaRule } from '@cg/betas';
import { unknownName } from '../usage-error.ts';
import { installedRules } from './installed.ts';

export interface ResolvedMethod {
  /** The name in tables and figures, such as `dl:t=0.5`. */
  label: string;
  method: BetaRule | undefined;
}

export async function resolveMethod(spec: string): Promise<ResolvedMethod> {
  const rules = await installedRules();
  const method = rules.find((rule) => rule.id === spec);
  if (method) return { label: spec, method };
  throw unknownName(
    'method',
    spec,
    rules.map((rule) => rule.id),
    'See `cg list methods`.',
  );
}
