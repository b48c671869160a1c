import { numberText, printable } from './words.ts';

/** Text is shown as written, never as markup. `null` is an empty cell. */
export type TableCell = string | number | null;

export interface Table {
  /** The stem of its files' names. */
  name: string;
  caption: string;
  /** The first column names the rows. */
  columns: string[];
  rows: TableCell[][];
}

export function cellText(cell: TableCell | undefined): string {
  return typeof cell === 'number' ? numberText(cell) : printable(cell ?? '');
}

/** Which columns hold figures, to be set flush right. F and a dash stand for a figure. */
export function numericColumns({ columns, rows }: Table): boolean[] {
  const isFigure = (cell: TableCell | undefined): boolean =>
    typeof cell !== 'string' || /^([<>−-]?\d|[F–-]?$)/.test(cell);
  return columns.map((_, c) => c > 0 && rows.every((row) => isFigure(row[c])));
}
