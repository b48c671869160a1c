import { KEYWORDS, spelledOut } from './vocabulary.ts';

/**
 * Splits `mine=dot(g,y)/dot(d,y)` into an id and a formula. Text that begins with a statement of
 * the rule, such as `theta = …` or `t = 0.1; t*HS`, has no id.
 */
export function splitRuleName(spec: string): { id?: string; text: string } {
  const [, id, text] = /^\s*([\p{L}\p{N}][\p{L}\p{N}_+*.-]*)\s*=([^]*)$/u.exec(spec) ?? [];
  if (!id || KEYWORDS.includes(spelledOut(id))) return { text: spec };
  const mentions = [...text.matchAll(/(\p{L}[\p{L}\d_]*)\s*(=?)/gu)].filter(
    ([, word]) => word === id,
  );
  const isUsedLater =
    /[;=]/.test(text) && mentions.length > 0 && mentions.every(([, , equals]) => !equals);
  return isUsedLater ? { text: spec } : { id, text };
}
