import { metricLabel } from '../metrics.ts';
import type { Run } from '../runs.ts';
import { cellText, numericColumns, type Table } from '../text/table.ts';
import { estimateText, printable } from '../text/words.ts';
import { compare, type Comparison } from './comparison.ts';
import { cautions } from './diagnostics.ts';
import { clearWinner, verdict } from './verdict.ts';

const LINE_WIDTH = 100;

export function rankingTable(comparison: Comparison): Table {
  const { tables, grid, ratio } = comparison;
  // One more problem solved, which may be luck, does not put a method above a clear winner.
  const leader = clearWinner(comparison) ?? comparison.ranking[0].name;
  const ranking = comparison.ranking.toSorted(
    (a, b) => +(b.name === leader) - +(a.name === leader),
  );
  const order =
    ranking[0] === comparison.ranking[0] ? 'Ranked' : `${leader} did best; the rest are ranked`;
  const label = metricLabel(tables[0].metric);
  const compared = ranking.length > 1 ? tables : [];
  const ratios = ` Costs are geometric means relative to ${leader}, on the problems that both solved, with 95% intervals.`;
  return {
    name: 'ranking',
    caption:
      `${order} by problems solved, out of ${grid.instances.length}, then by ${label}. ` +
      `A method wins a problem when no other needs less.${compared.length > 0 ? ratios : ''}`,
    columns: ['method', 'solved', 'wins', ...compared.map(({ metric }) => metricLabel(metric))],
    rows: ranking.map(({ name, solved, wins }) => [
      name,
      solved,
      wins,
      ...compared.map((table) => (name === leader ? 1 : estimateText(ratio(table, name, leader)))),
    ]),
  };
}

function wrap(paragraph: string): string {
  const lines: string[] = [];
  for (const word of printable(paragraph).split(' ')) {
    const fits = lines.length > 0 && lines[lines.length - 1].length + word.length < LINE_WIDTH;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines.join('\n');
}

function aligned(table: Table): string {
  const lines = [table.columns, ...table.rows].map((row) => row.map(cellText));
  const widths = table.columns.map((_, c) => Math.max(...lines.map((line) => line[c].length)));
  const numeric = numericColumns(table);
  const pad = (text: string, c: number): string =>
    numeric[c] ? text.padStart(widths[c]) : text.padEnd(widths[c]);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}

/** The ranking, the verdict and any cautions, as plain text with no final line break. */
export function formatRanking(runs: readonly Run[], options: { metric?: string } = {}): string {
  const comparison = compare(runs, options.metric);
  const table = rankingTable(comparison);
  const [headline, ...details] = verdict(comparison);
  const notes = cautions(comparison).map((caution) => `Note: ${caution}`);
  return [
    aligned(table),
    ...[[table.caption], [headline], details, notes].map((part) => part.map(wrap).join('\n')),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The verdict in plain sentences, the conclusion first, and what to know before trusting it. */
export function summarize(
  runs: readonly Run[],
  options: { metric?: string } = {},
): { verdict: string[]; cautions: string[]; ranking: Table } {
  const comparison = compare(runs, options.metric);
  return {
    verdict: verdict(comparison),
    cautions: cautions(comparison),
    ranking: rankingTable(comparison),
  };
}
