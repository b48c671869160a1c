import { availableMetrics } from '../metrics.ts';
import type { Instance } from '../runs.ts';
import { list } from '../text/words.ts';
import { metricName, squeeze } from './headings.ts';
import { layoutOf, type Layout } from './layout.ts';
import { isNumeric } from './numbers.ts';
import { LIMITS, type Entry, type ReadOptions } from './options.ts';
import { cellReader, type CellReader } from './run-cells.ts';
import { fault, isFilled, placeOf, quote, refuseOversize } from './sheet.ts';
import type { Cell, Row, Sheet } from './sheet.ts';
import { isRemark, isSummaryName, mayBeStatistic, mayBeTotal } from './summary-rows.ts';

const UNIT = /^[([]?(-*|s|sec|seconds|count|#)[)\]]?$/i;

/** The cell of a name, unless it only says "as above". */
function keyAt({ cells }: Row, column = -1): Cell | undefined {
  const cell = cells[column];
  return isFilled(cell) && !/^("|''|〃|ditto|[-–—]+)$/i.test(String(cell)) ? cell : undefined;
}

const runColumns = ({ groups }: Layout): number[] =>
  groups.flatMap(({ costs, fields }) => [
    ...costs.map(({ column }) => column),
    ...Object.values(fields),
  ]);

/** The rows that hold runs, and notes on the totals and remarks among them. */
function dataRows(sheet: Sheet, layout: Layout, reader: CellReader): [Row[], string[]] {
  const { header, body, keys, groups } = layout;
  const columns = runColumns(layout);
  const costs = groups.flatMap((group) => group.costs.map(({ column }) => column));
  const signature = ({ cells }: Row): string => cells.filter(isFilled).map(squeeze).join();
  const headers = new Set(header.map(signature));
  const isBare = ({ cells }: Row): boolean => !columns.some((column) => isFilled(cells[column]));
  const hasBlanks = body.some((row) => !isBare(row) && costs.some((c) => !isFilled(row.cells[c])));
  const hasMarks = body.some(({ cells }) =>
    costs.some((c) => isFilled(cells[c]) && !/\d/.test(String(cells[c]))),
  );

  const rows: Row[] = [];
  const skipped: string[] = [];
  const sums = costs.map(() => 0);
  let inSummary = false;
  body.forEach((row, i) => {
    const [name, n, method] = [keys.problem, keys.n, keys.method].map((column) =>
      keyAt(row, column),
    );
    const isRepeat = !row.cells.some((cell) => isNumeric(cell)) && headers.has(signature(row));
    const isUnits =
      i === 0 && name === undefined && row.cells.every((cell) => UNIT.test(String(cell)));
    if (isRepeat || isUnits) return;
    const refuse = (cause: string): Error =>
      fault(placeOf(sheet.source, row.number, keys.problem), `${quote(name ?? '')} ${cause}`);
    const label = name ?? (row.cells.find(isFilled) as Cell);
    const values = costs.map((column) => reader.peek(row.cells[column]));
    const skip = (): void => void skipped.push(`${row.number} (${quote(label)})`);

    if (name !== undefined) inSummary = false;
    inSummary ||= isSummaryName(name ?? label);
    if (name !== undefined && n === undefined && !inSummary && rows.length > 1) {
      const isSum = values.some((value, c) => value > 0 && value >= 0.999 * sums[c] && sums[c] > 0);
      const isLast = body
        .slice(i + 1, i + 20)
        .every(
          (next) =>
            isBare(next) ||
            isSummaryName(next.cells[keys.problem]) ||
            mayBeStatistic(next.cells[keys.problem]),
        );
      if (mayBeTotal(name) && method !== undefined && /^sum/i.test(String(name)) === false)
        inSummary = keys.n !== undefined;
      else if (mayBeTotal(name)) inSummary = isSum || keys.n !== undefined;
      else if (mayBeStatistic(name)) inSummary = isLast || keys.n !== undefined;
    }
    if (inSummary || isSummaryName(n) || isSummaryName(method)) return skip();

    if (isBare(row) && method === undefined && !isNumeric(n)) {
      const opensGroup =
        name !== undefined &&
        i + 1 < body.length &&
        keyAt(body[i + 1], keys.problem) === undefined &&
        !isBare(body[i + 1]);
      if (opensGroup && (keys.n ?? keys.method) !== undefined) {
        body[i + 1].cells[keys.problem] = name;
        return;
      }
      const needsMore = keys.n !== undefined || keys.method !== undefined;
      if (name === undefined || needsMore || isRemark(String(name))) return skip();
      if (hasMarks && !hasBlanks) {
        throw refuse(
          'has no entries, though failures are marked elsewhere. Write F for each method, or delete the row.',
        );
      }
    }
    values.forEach((value, c) => (sums[c] += value || 0));
    rows.push(row);
  });
  const subject = skipped.length === 1 ? 'row' : 'rows';
  return [
    rows,
    skipped.length > 0
      ? [
          `${placeOf(sheet.source)}: left out ${subject} ${list(skipped, 6)}, as no problem's results.`,
        ]
      : [],
  ];
}

/** A number under no heading means that a row has slipped, as a decimal comma makes it do. */
function refuseStrays(sheet: Sheet, { headings }: Layout, { number, cells }: Row): void {
  cells.forEach((cell, column) => {
    if (String(cell).length > LIMITS.cellLength) {
      throw fault(
        placeOf(sheet.source, number, column),
        `it is over the limit of ${LIMITS.cellLength} characters.`,
      );
    }
    if (headings[column] || cell === '' || (!isNumeric(cell) && String(cell).length > 4)) return;
    throw fault(
      placeOf(sheet.source, number, column),
      `${quote(cell)} is under no heading. Add one, or look for a stray separator in the row.`,
    );
  });
}

/** Returns a function that reads each row's problem and method, carrying blank ones down. */
function keyReader(
  sheet: Sheet,
  { keys }: Layout,
  reader: CellReader,
): (row: Row) => Instance & { method?: string } {
  let above: Partial<Instance> & { method?: string } = {};
  return (row) => {
    const text = (role: 'problem' | 'method'): string => {
      const found = keyAt(row, keys[role]) ?? above[role];
      if (found !== undefined) return String(found);
      throw fault(
        placeOf(sheet.source, row.number, keys[role]),
        `the ${role} has no name, here or above.`,
      );
    };
    const key: Instance & { method?: string } = { problem: text('problem') };
    if (keys.method !== undefined) key.method = text('method');
    for (const role of ['n', 'start'] as const) {
      const [column, cell] = [keys[role], keyAt(row, keys[role])];
      if (column === undefined) continue;
      const isCarried = key.problem === above.problem || column < keys.problem;
      const given =
        cell === undefined
          ? undefined
          : role === 'n'
            ? reader.size(row, column)
            : /^\d{1,15}$/.test(String(cell))
              ? Number(cell)
              : String(cell);
      const value = given ?? (isCarried ? above[role] : undefined);
      if (value !== undefined) Object.assign(key, { [role]: value });
    }
    return (above = key);
  };
}

/** The runs of a table whose header is its row `top`. */
export function readTable(
  sheet: Sheet,
  top: number,
  options: ReadOptions,
): { entries: Entry[]; notes: string[] } {
  refuseOversize(sheet.source, sheet.rows.length, sheet.rows[top].cells.length);
  const layout = layoutOf(sheet, top, options);
  const reader = cellReader(sheet, layout, options);
  const [rows, skipped] = dataRows(sheet, layout, reader);
  if (rows.length === 0)
    throw fault(placeOf(sheet.source), 'no row below the header holds results.');
  if (rows.length * layout.groups.length > LIMITS.rows) {
    throw fault(placeOf(sheet.source), `the table is over the limit of ${LIMITS.rows} runs.`);
  }

  const readKey = keyReader(sheet, layout, reader);
  const entries = rows.flatMap((row) => {
    refuseStrays(sheet, layout, row);
    const key = readKey(row);
    return layout.groups.map((group): Entry => {
      const method = group.method ?? (key.method as string);
      return {
        run: { ...key, method, ...reader.outcome(row, group) },
        source: sheet.source,
        row: row.number,
      };
    });
  });
  for (const group of layout.groups) {
    const columns = runColumns({ ...layout, groups: [group] });
    if (rows.some(({ cells }) => columns.some((column) => isFilled(cells[column])))) continue;
    throw fault(
      placeOf(sheet.source, sheet.rows[top].number, columns[0]),
      `${quote(layout.headings[columns[0]])} has no entries. Write F if every run failed, or delete the column.`,
    );
  }

  // A solved run may lack a cost only if the methods are compared by another.
  const isGapAsked = options.metric !== undefined && reader.gaps.get(metricName(options.metric));
  const [first] = reader.gaps.values();
  const usable = first && availableMetrics(entries.map(({ run }) => run))[0];
  const needed =
    options.metric === undefined &&
    (reader.gaps.get('iterations') ?? (!/^(iterations|evaluations|time)$/.test(usable) && first));
  if (isGapAsked || needed) throw isGapAsked || needed;
  const gaps = [...reader.gaps].map(
    ([metric, { message }]) => `${message} So ${metric} is not compared.`,
  );
  return { entries, notes: [...layout.notes, ...skipped, ...gaps] };
}
