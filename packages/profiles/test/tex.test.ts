import { expect, it } from 'vitest';
import { latexTable } from '../src/text/table-formats.ts';

const tableOf = (name: string) =>
  latexTable({ name: 't', caption: '', columns: ['method', 'solved'], rows: [[name, 1]] });

it('lets a name that is wider than its column break, and leaves a short one whole', () => {
  expect(tableOf('a_b')).toContain('{lr}\n\\toprule\nmethod & solved \\\\\n\\midrule\na\\_b & 1');
  expect(tableOf('x_'.repeat(20))).toMatch(/\{p\{15em\}r\}.*\nx\\hspace\{.*?\}\\_\\hspace/s);
  expect(tableOf('共轭梯度法')).toMatch(/\{p\{15em\}r\}.*\n\{\[U\+5171\]\}\\hspace/s);
});
