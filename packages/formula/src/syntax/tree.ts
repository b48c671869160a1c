import type { Span } from '../formula-error.ts';

export type Operator = '+' | '-' | '*' | '/';

export interface Name {
  kind: 'name';
  name: string;
  span: Span;
}

/** A function's call. Powers, bars and transposes are calls too: of pow, abs, norm and dot. */
export interface Call {
  kind: 'call';
  callee: Name;
  args: Expression[];
  span: Span;
}

/** Terms, or factors, from left to right. A list keeps the tree shallow however long a sum is. */
export interface Chain {
  kind: 'chain';
  first: Expression;
  rest: { operator: Operator; operand: Expression }[];
  span: Span;
}

export interface Entry {
  kind: 'entry';
  vector: Name;
  index: Expression;
  span: Span;
}

export type Expression =
  | { kind: 'number'; value: number; span: Span }
  | { kind: 'negation'; operand: Expression; span: Span }
  | Name
  | Call
  | Chain
  | Entry;

/** `target = value`, or a bare value. */
export interface Statement {
  target?: Expression;
  value: Expression;
}

/** The value of a plain number such as `0.5` or `-2`. */
export function literalValue(node: Expression): number | undefined {
  if (node.kind === 'negation' && node.operand.kind === 'number') return -node.operand.value;
  return node.kind === 'number' ? node.value : undefined;
}
