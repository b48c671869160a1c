import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { toNumber } from '../numbers.ts';
import { UsageError } from '../usage-error.ts';
import type { Start } from './start.ts';

/** Node cannot hold a longer text. It is room for 20 million numbers. */
const MOST_BYTES = 500e6;

interface Row {
  line: number;
  cells: string[];
}

function readText(file: string): string {
  let bytes;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${(error as Error).message}`);
  }
  if (bytes.length > MOST_BYTES) throw new UsageError(`${file} is larger than 500 MB.`);
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const unmarked = bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(marked ?? unmarked).decode(bytes).normalize('NFKC');
  if (text.includes('\0')) throw new UsageError(`${file} is not text. Save it as CSV or JSON.`);
  // The second is the mark with which DOS ends a file.
  return text.replaceAll('\ufeff', '').replaceAll('\x1a', '');
}

/** Also reads a decimal comma, and the D of Fortran's exponents. */
const cellNumber = (cell: string): number => toNumber(cell.replace(',', '.').replace(/d/i, 'e'));

function fromJson(file: string, text: string): Start | undefined {
  let data;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // MATLAB and NumPy print a vector in brackets too.
    if (/^\s*\[[^[\]]*\]\s*$/.test(text)) return undefined;
    throw new UsageError(`${file} is not valid JSON: ${(error as Error).message}`);
  }
  const entries: unknown = Array.isArray(data) ? data : (data.x ?? data.x0);
  if (!Array.isArray(entries)) {
    throw new UsageError(`${file} must hold an array of numbers, or an object with one as its x.`);
  }
  const bad = entries.findIndex((entry) => !Number.isFinite(entry));
  if (bad < 0) return { values: entries };
  const arrived = Array.isArray(entries[bad]) ? 'an array' : JSON.stringify(entries[bad]);
  throw new UsageError(
    `Entry ${bad + 1} of ${file} must be a number, but is ${arrived.slice(0, 40)}.`,
  );
}

function delimiterOf(text: string): string {
  const isSpaced = /[\d."] +[-+−.\d"]/.test(text) && !/, /.test(text);
  return [';', '\t', '|'].find((mark) => text.includes(mark)) ?? (isSpaced ? ' ' : ',');
}

function rowsOf(file: string, lines: string[]): Row[] {
  const body = lines.filter((line) => /^[\s",;]*[-+−.\d]/.test(line));
  const delimiter = delimiterOf(body.slice(-100).join('\n') || lines.join('\n'));
  const split = (text: string, line: number): string[] => {
    if (!text.includes('"')) return text.split(delimiter);
    try {
      return parse(text, { delimiter, trim: true, relax_quotes: true })[0];
    } catch {
      throw new UsageError(`Line ${line} of ${file} has a quote that is not closed.`);
    }
  };
  return lines.flatMap((text, i) => {
    const cells = split(text, i + 1).map((cell) => cell.trim());
    // A quoted blank is how a one-column CSV writes a missing number.
    if (!cells.some(Boolean)) return text.trim() === '""' ? { line: i + 1, cells } : [];
    // Only a gap between two cells can hide a missing number.
    const inner = cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
    return { line: i + 1, cells: delimiter === ' ' ? inner.filter(Boolean) : inner };
  });
}

/** A title or a header. `4o`, `about 1.5` or NaN is a number gone wrong, and must not be skipped. */
function isHeading({ cells }: Row): boolean {
  const isNumberGoneWrong =
    /^([^\p{L}([]*\d|[-+]?(nan|inf|infinity|n\/?a|null)$|#|\S+ [-−]?\d+\.\d+$)/iu;
  return /\p{L}/u.test(cells.join('')) && !cells.some((cell) => isNumberGoneWrong.test(cell));
}

function numbersOf(file: string, { line, cells }: Row): number[] {
  return cells.map((cell) => {
    const value = cellNumber(cell);
    if (Number.isFinite(value)) return value;
    throw new UsageError(
      `Line ${line} of ${file} has "${cell.slice(0, 40)}", which is not a finite number.`,
    );
  });
}

/** A row, a column, names beside values, or the column of a table that its header points to. */
function fromRows(file: string, rows: Row[]): Start {
  const isGapAboveHeading = (i: number): boolean =>
    rows[i].cells[0] === '' && i + 1 < rows.length && isHeading(rows[i + 1]);
  const first = rows.findIndex((row, i) => !isHeading(row) && !isGapAboveHeading(i));
  if (first < 0) return { values: [] };
  const header = rows[first - 1]?.cells ?? [];
  const body = rows.slice(first).filter(({ cells }) => !/^(total|sum)$/i.test(cells[0]));
  const column = (index: number): number[] =>
    body.flatMap(({ line, cells }) => numbersOf(file, { line, cells: [cells[index] ?? ''] }));

  if (body.every(({ cells }) => cells.length === 2 && /^\p{L}/u.test(cells[0]))) {
    const nameOnly = header.length === 1 && rows[first - 2]?.cells.length === 2;
    if (nameOnly) numbersOf(file, rows[first - 1]);
    return { values: column(1), labels: body.map(({ cells }) => cells[0]) };
  }
  if (body.length === 1) {
    const values = numbersOf(file, body[0]);
    if (header.length <= values.length) return { values, labels: header };
    throw new UsageError(
      `Line ${body[0].line} of ${file} has fewer numbers than its header has names.`,
    );
  }
  const wide = body.find(({ cells }) => cells.length > 1);
  if (!wide) return { values: column(0) };
  const named = header.findIndex((name) => /^(x0?|value|start)$/i.test(name));
  if (named >= 0 && body.every(({ cells }) => cells.length === header.length)) {
    return { values: column(named) };
  }
  throw new UsageError(
    `${file} must hold one row or one column of numbers, but has several rows, and ${wide.cells.length} cells on line ${wide.line}. If that is a decimal comma, write a point.`,
  );
}

function fromTable(file: string, text: string): Start {
  const lines = text.split(/\r\n?|\n/);
  const plain = lines.filter((line) => line.trim()).map(toNumber);
  return plain.every(Number.isFinite) ? { values: plain } : fromRows(file, rowsOf(file, lines));
}

/** Comments, Markdown's fences and Excel's `sep=` line; but not a spreadsheet's `#DIV/0!`. */
const REMARK = /^[ \t]*(#(?![A-Z/0]+[!?]|N\/A)|%|\/\/|```|sep=).*/gm;

/** The numbers of a text, CSV or JSON file. */
export function readVector(file: string): Start {
  const text = readText(file).replace(REMARK, '');
  const start = /^\s*[[{]/.test(text)
    ? (fromJson(file, text) ?? fromTable(file, text.replace(/\s+/g, ' ').replace(/[[\]]/g, '')))
    : fromTable(file, text);
  if (start.values.length === 0) throw new UsageError(`${file} holds no numbers.`);
  return start;
}
