import Papa from 'papaparse';
import { roleOf } from './headings.ts';
import { LIMITS } from './options.ts';
import { cleanCell, fault, isFilled, placeOf, refuseOversize, stemOf } from './sheet.ts';
import type { Row, Sheet } from './sheet.ts';
import { splitOnSpaces } from './spaced.ts';

/** In order of preference: a comma also stands in numbers and in names. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 300;

/** The number of lines that a delimiter cuts like the header, or else like most lines. */
function support(lines: string[], delimiter: string): number {
  const rows = lines
    .map((line) => Papa.parse<string[]>(line, { delimiter }).data[0])
    .filter((cells) => cells.length > 1);
  const header = rows.find((cells) => cells.some((cell) => roleOf(cell) === 'problem'));
  if (header) return lines.length + rows.filter(({ length }) => length === header.length).length;
  return 2 * rows.length > lines.length ? rows.length : 0;
}

function findDelimiter(lines: string[]): string {
  const sample = lines.filter((line) => line.trim()).slice(0, SAMPLE_LINES);
  const scores = DELIMITERS.map((delimiter) => support(sample, delimiter));
  const best = Math.max(...scores);
  const delimiter = DELIMITERS[scores.indexOf(best)];
  // Where only the rows have commas, they are decimal commas between spaces.
  const header = sample.find((line) =>
    line.split(/\s+/).some((word) => roleOf(word) === 'problem'),
  );
  const isSpaced = best <= sample.length && header !== undefined && !header.includes(delimiter);
  return best === 0 || (isSpaced && delimiter === ',' && /\d +\d/.test(sample.join('\n')))
    ? ' '
    : delimiter;
}

function splitOn(name: string, text: string, delimiter: string): Row[] {
  // Padding around quotes would hide them from the parser.
  const sign = `[${delimiter}]`;
  const tight = text.replace(
    new RegExp(`(?<=^|${sign}) {1,200}("[^"\\n]*")(?= *(${sign}|$))`, 'gm'),
    '$1',
  );
  const { data, errors } = Papa.parse<string[]>(`${tight}\n`, { delimiter, newline: '\n' });
  if (errors.length > 0) {
    throw fault(placeOf(name, (errors[0].row ?? 0) + 1), 'a quotation mark is not closed.');
  }
  return data.map((cells, i) => ({ number: i + 1, cells }));
}

/** Markdown's bold and escapes, in a table drawn with bars. */
const unmarked = (cell: string): string =>
  cell.replace(/^\*\*([^*]+)\*\*$/, '$1').replace(/\\([\\`*_[\]~$])/g, '$1');

/** Cuts text into cells, at tabs, semicolons, bars, commas or spaces. */
export function textSheet(name: string, text: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  // A rule across the page, as Fortran, MATLAB and Markdown draw one, becomes an empty line.
  const lines = text
    .slice(declared?.[0].length)
    .split('\n', LIMITS.rows + 2)
    .map((line) => (/^[-=_+|:*\s─═┼]*$/.test(line) ? '' : line));
  refuseOversize(name, lines.length - 1, 1);
  const long = lines.findIndex((line) => line.length > 10 * LIMITS.cellLength);
  if (long >= 0) {
    throw fault(
      placeOf(name, long + 1),
      `it is over the limit of ${10 * LIMITS.cellLength} characters.`,
    );
  }

  const delimiter = declared?.[1].match(/[\t;|,]/)?.[0] ?? findDelimiter(lines);
  const cut =
    delimiter === ' ' ? splitOnSpaces(name, lines) : splitOn(name, lines.join('\n'), delimiter);
  const clean = (cell: string): string =>
    delimiter === '|' ? unmarked(cleanCell(cell)) : cleanCell(cell);
  const rows = cut
    .map(({ number, cells }) => ({ number, cells: (cells as string[]).map(clean) }))
    .filter(({ cells }) => cells.some(isFilled));
  return { source: name, label: stemOf(name), rows, delimiter };
}
