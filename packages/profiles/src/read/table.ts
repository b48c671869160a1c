import { availableMetrics } from '../metrics.ts';
import type { Instance } from '../runs.ts';
import { dataRows, keyAt, runColumns } from './data-rows.ts';
import { metricName } from './headings.ts';
import { layoutOf, type Layout } from './layout.ts';
import { isNumeric } from './numbers.ts';
import { LIMITS, type Entry, type ReadOptions } from './options.ts';
import { cellReader, type CellReader } from './run-cells.ts';
import { fault, isFilled, placeOf, quote, refuseOversize } from './sheet.ts';
import type { Row, Sheet } from './sheet.ts';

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
