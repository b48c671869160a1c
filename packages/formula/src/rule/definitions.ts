import { FormulaError } from '../formula-error.ts';
import { parse } from '../syntax/parse.ts';
import type { Expression, Name } from '../syntax/tree.ts';
import { CLASSICAL, SCALARS, spelledOut, VECTORS } from './vocabulary.ts';

const MAX_LENGTH = 2000;

export interface Definition {
  target: Name;
  value: Expression;
}

export interface RuleText {
  /** By name, in the order written. A statement with no name defines beta. */
  definitions: Map<string, Definition>;
  along?: 'd' | 's';
}

function readAlong(value: Expression): 'd' | 's' {
  if (value.kind === 'name' && (value.name === 'd' || value.name === 's')) return value.name;
  throw new FormulaError('along must be d or s.', value.span);
}

export function readDefinitions(text: string): RuleText {
  const definitions = new Map<string, Definition>();
  for (const statement of parse(text, { maxLength: MAX_LENGTH, hasVectors: true })) {
    const { value } = statement;
    const target = statement.target ?? { kind: 'name', name: 'beta', span: value.span };
    if (target.kind !== 'name')
      throw new FormulaError('Only a name may stand before "=".', target.span);
    const name = spelledOut(target.name);
    if ([VECTORS, SCALARS, CLASSICAL].some((names) => names.has(name))) {
      throw new FormulaError(`${name} already has a meaning. Choose another name.`, target.span);
    }
    if (definitions.has(name)) throw new FormulaError(`${name} is given twice.`, target.span);
    definitions.set(name, { target, value });
  }
  const along = definitions.get('along');
  definitions.delete('along');
  return { definitions, along: along && readAlong(along.value) };
}
