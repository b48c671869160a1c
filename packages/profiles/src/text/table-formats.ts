import { formatCsv } from './csv.ts';
import { cellText, numericColumns, type Table, type TableCell } from './table.ts';
import { escapeTex, texLength } from './tex.ts';

/** What fits the text block of an article's page in \small, in rows and in characters. */
const PAGE_ROWS = 42;
const PAGE_CHARACTERS = 92;
/** Longer text is set as a paragraph of this width. */
const PARAGRAPH_CHARACTERS = 36;
const LINE_CHARACTERS = 30;

export const csvTable = ({ columns, rows }: Table): string => formatCsv([columns, ...rows]);

export function markdownTable(table: Table): string {
  const escape = (cell: TableCell): string =>
    cellText(cell)
      .replace(/[\\`*_[\]|~$]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;');
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const rule = numericColumns(table).map((numeric) => (numeric ? '--:' : ':--'));
  const body = table.rows.map((row) => line(row.map(escape))).join('');
  return `${escape(table.caption)}\n\n${line(table.columns.map(escape))}${line(rule)}${body}`;
}

/** Groups of columns that each fit the page, and each start with the columns that name a row. */
function columnGroups(columns: string[], widths: number[]): number[][] {
  const keys = columns
    .map((_, c) => c)
    .filter((c) => c === 0 || (c < 3 && /^(n|start)$/.test(columns[c])));
  const groups = [[...keys]];
  for (let c = 1; c < columns.length; c++) {
    if (keys.includes(c)) continue;
    const group = groups[groups.length - 1];
    const width = [...group, c].reduce((sum, column) => sum + widths[column] + 2, 0);
    if (width > PAGE_CHARACTERS && group.length > keys.length) groups.push([...keys, c]);
    else group.push(c);
  }
  return groups;
}

/** TeX cannot hyphenate a long name or path, so such a word may break after any character. */
function texParagraph(text: string): string {
  const word = (part: string): string =>
    texLength(part) <= LINE_CHARACTERS
      ? escapeTex(part)
      : [...part.normalize()].map(escapeTex).join('\\hspace{0pt plus 1pt}');
  return text.split(' ').map(word).join(' ');
}

/** A booktabs `tabular`, or several where one would overflow the page. */
export function latexTable(table: Table): string {
  const [header, ...rows] = [table.columns, ...table.rows].map((row) =>
    table.columns.map((_, c) => cellText(row[c]).replace(/(?<=\([\d.]+) to (?=[\d.]+\)$)/, '–')),
  );
  const lengths = header.map((name, c) =>
    rows.reduce((most, row) => Math.max(most, texLength(row[c])), texLength(name)),
  );
  const wraps = (c: number): boolean => lengths[c] > PARAGRAPH_CHARACTERS;
  const alignments = numericColumns(table).map((numeric, c) =>
    wraps(c) ? 'p{15em}' : numeric ? 'r' : 'l',
  );
  const height = (row: string[]): number =>
    Math.max(
      1,
      ...row.map((text, c) => (wraps(c) ? Math.ceil(texLength(text) / LINE_CHARACTERS) : 1)),
    );

  const pages: string[][][] = [[]];
  let used = 0;
  for (const row of rows) {
    if (used > 0 && used + height(row) > PAGE_ROWS) [pages[pages.length], used] = [[], 0];
    pages[pages.length - 1].push(row);
    used += height(row);
  }
  const widths = lengths.map((length) => Math.min(length, PARAGRAPH_CHARACTERS));
  const tabulars = columnGroups(header, widths).flatMap((group) => {
    const cell = (text: string, c: number): string =>
      (wraps(c) ? texParagraph : escapeTex)(text.replace(/^-(?=\d[\d.e+-]*$)/, '−'));
    const line = (row: string[]): string => `${group.map((c) => cell(row[c], c)).join(' & ')} \\\\`;
    const begin = `\\begin{tabular}{${group.map((c) => alignments[c]).join('')}}`;
    return pages.map((page) =>
      [
        begin,
        '\\toprule',
        line(header),
        '\\midrule',
        ...page.map(line),
        '\\bottomrule',
        '\\end{tabular}',
      ].join('\n'),
    );
  });
  return `% ${escapeTex(table.caption)}\n% Needs \\usepackage{booktabs}.\n${tabulars.join('\n\n\\medskip\n')}\n`;
}
