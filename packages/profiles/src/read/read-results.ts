import { ResultsError } from '../runs.ts';
import { combine } from './combine.ts';
import { decodeText, startsWith } from './decode.ts';
import { textSheet } from './delimited.ts';
import { findHeader } from './header.ts';
import {
  LIMITS,
  type Entry,
  type ReadOptions,
  type Results,
  type ResultsSource,
} from './options.ts';
import { isPerprof, readPerprof } from './perprof.ts';
import { fault, placeOf, type Sheet } from './sheet.ts';
import { readTable } from './table.ts';
import { workbookSheets } from './xlsx.ts';

interface Part {
  entries: Entry[];
  notes: string[];
}

function readSheets(name: string, all: Sheet[], options: ReadOptions): Part[] {
  const sheets = all.filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw fault(placeOf(name), 'the file is empty.');
  // Beside a sheet that names its problems, one that does not is a cover or a summary.
  const guess = sheets.every((sheet) => findHeader(sheet, false) < 0);
  const tops = sheets.map((sheet) => findHeader(sheet, guess));
  if (tops.every((top) => top < 0)) {
    throw fault(
      placeOf(name),
      'no header was found. Put a row such as "problem, method, status, iterations" or "problem, HS, PRP" above the results.',
    );
  }
  return sheets.map((sheet, i) =>
    tops[i] < 0
      ? {
          entries: [],
          notes: [`${placeOf(sheet.source)}: left out, as it has no column "problem".`],
        }
      : readTable(sheet, tops[i], options),
  );
}

function readSource(source: ResultsSource, options: ReadOptions): Part[] {
  const { name } = source;
  if ('runs' in source) {
    return [{ entries: source.runs.map((run) => ({ run, source: name })), notes: [] }];
  }
  const { bytes } = source;
  if (!ArrayBuffer.isView(bytes)) throw new TypeError(`The bytes of ${name} must be a Uint8Array.`);
  if (bytes.length > LIMITS.fileBytes) {
    throw fault(placeOf(name), `the file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  if (startsWith(bytes, 'PK\x03\x04')) {
    return readSheets(name, workbookSheets(name, bytes, options.sheet), options);
  }
  const text = decodeText(name, bytes);
  if (isPerprof(text)) return [{ entries: readPerprof(name, text, options), notes: [] }];
  return readSheets(name, [textSheet(name, text)], options);
}

/**
 * Reads any solvers' results as one comparison: long or wide tables as text or .xlsx, and
 * perprof-py files. The format is told from the bytes, not from the name.
 * @throws ResultsError with the file, row and cell, for whatever is mistyped or ambiguous
 */
export function readResults(sources: readonly ResultsSource[], options: ReadOptions = {}): Results {
  if (sources.length === 0) throw new ResultsError('There are no files to read.');
  const uses = new Map<string, number>();
  const parts = sources.flatMap((source) => {
    // A browser gives no folder, so two files can have one name.
    const use = (uses.get(source.name) ?? 0) + 1;
    uses.set(source.name, use);
    const name = use === 1 ? source.name : source.name.replace(/(\.\w+)?$/, ` (${use})$1`);
    return readSource({ ...source, name }, options);
  });
  const { runs, notes } = combine(
    parts.flatMap(({ entries }) => entries),
    options,
  );
  return { runs, notes: [...parts.flatMap((part) => part.notes), ...notes] };
}
