import { lbfgs, type MinimizeOptions } from '@cg/solver';
import { rules } from './rules.ts';

export interface NamedMethod {
  id: string;
  name: string;
  method: MinimizeOptions['method'];
}

/** Everything that the solver can run. */
export const methods: NamedMethod[] = [
  { id: 'default', name: 'Default solver', method: undefined },
  { id: lbfgs.id, name: 'L-BFGS', method: lbfgs },
  ...rules.map((rule) => ({ id: rule.id, name: rule.name ?? rule.id, method: rule })),
];

export function findMethod(id: string): NamedMethod {
  const found = methods.find((method) => method.id === id);
  if (found) return found;
  throw new RangeError(`There is no method “${id.slice(0, 40)}”.`);
}
