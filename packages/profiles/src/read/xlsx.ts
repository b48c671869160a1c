import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { ResultsError } from '../runs.ts';
import { LIMITS } from './options.ts';
import { cleanCell, fault, placeOf, quote, refuseOversize, stemOf } from './sheet.ts';
import type { Cell, Row, Sheet } from './sheet.ts';

type Attributes = Record<string, string | undefined>;
/** Called as each element ends, with its own text and the names of the elements around it. */
type Visitor = (tag: string, attributes: Attributes, text: string, parents: string[]) => void;

const MAX_DEPTH = 64;

function walk(part: Uint8Array | undefined, visit: Visitor): void {
  if (!part) return;
  const parser = new SaxesParser();
  const parents: string[] = [];
  let text = '';
  parser.on('opentag', ({ name }) => {
    if (parents.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH)
      throw new RangeError('too deep');
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('closetag', ({ attributes }) =>
    visit(parents.pop() as string, attributes, text, parents),
  );
  parser.write(strFromU8(part)).close();
}

const textCell = (text: string): string =>
  cleanCell(
    text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );

function sharedStrings(part: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let pieces = '';
  walk(part, (tag, _, text, parents) => {
    if (tag === 't' && !parents.includes('rPh')) pieces += text;
    if (tag === 'si') [strings[strings.length], pieces] = [textCell(pieces), ''];
  });
  return strings;
}

/** Which styles show a date or a time of day. A spreadsheet makes one of 5-24 or 1.5 unasked. */
function dateStyles(part: Uint8Array | undefined): boolean[] {
  const dates = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]);
  const styles: boolean[] = [];
  walk(part, (tag, { numFmtId, formatCode = '' }, _, parents) => {
    const code = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
    if (tag === 'numFmt' && /[dmyhs]/i.test(code)) dates.add(Number(numFmtId));
    if (tag === 'xf' && parents.includes('cellXfs')) styles.push(dates.has(Number(numFmtId)));
  });
  return styles;
}

function position(reference: string): [row: number, column: number] {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) as string[];
  return [+row, [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1];
}

function sheetRows(source: string, part: Uint8Array, strings: string[], dates: boolean[]): Row[] {
  const rows = new Map<number, Cell[]>();
  let [row, column, width, copies] = [1, 0, 0, 0];
  let [stored, hasFormula]: [string | undefined, boolean] = [undefined, false];
  const put = (r: number, c: number, cell: Cell): void => {
    refuseOversize(source, rows.size + 1, (width = Math.max(width, c + 1)));
    const cells = rows.get(r) ?? [];
    while (cells.length < c) cells.push('');
    cells[c] = cell;
    rows.set(r, cells);
  };
  // What is in brackets is neither a number nor a failure, so it is refused wherever a cost is due.
  const content = ({ t: type = 'n', s: style }: Attributes): Cell => {
    if (!stored) return hasFormula && type !== 'str' ? '[a formula with no saved result]' : '';
    if (type === 's') return strings[+stored] ?? '[lost text]';
    if (type === 'b') return +stored ? 'TRUE' : 'FALSE';
    if (type === 'd' || (type === 'n' && dates[Number(style)])) return `[a date: ${stored}]`;
    return type === 'n' && Number.isFinite(+stored) ? +stored : textCell(stored);
  };

  walk(part, (tag, attributes, text, parents) => {
    if (tag === 'v' || (tag === 't' && !parents.includes('rPh'))) stored = (stored ?? '') + text;
    else if (tag === 'f') hasFormula = true;
    else if (tag === 'row') [row, column] = [Number(attributes.r ?? row) + 1, 0];
    else if (tag === 'c') {
      if (attributes.r) [row, column] = position(attributes.r);
      const cell = content(attributes);
      if (cell !== '') put(row, column, cell);
      [column, stored, hasFormula] = [column + 1, undefined, false];
    } else if (tag === 'mergeCell') {
      // A number that spans cells holds for each of them. Left blank, they would be failures.
      const corners = String(attributes.ref).split(':').map(position);
      const [[top, left], [bottom, right]] = [corners[0], corners[corners.length - 1]];
      const cell = rows.get(top)?.[left];
      if (typeof cell !== 'number') return;
      if ((copies += Math.abs((bottom - top + 1) * (right - left + 1))) > LIMITS.cells) {
        refuseOversize(source, LIMITS.rows, LIMITS.columns);
      }
      for (let r = top; r <= bottom; r++) for (let c = left; c <= right; c++) put(r, c, cell);
    }
  });
  return [...rows].sort(([a], [b]) => a - b).map(([number, cells]) => ({ number, cells }));
}

function readWorkbook(name: string, bytes: Uint8Array, wanted?: string): Sheet[] {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter({ name: path, originalSize }) {
      if (!/^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/.test(path)) return false;
      if ((unpacked += originalSize) <= LIMITS.unpackedBytes) return true;
      throw fault(
        placeOf(name),
        `unpacked, it is over the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB.`,
      );
    },
  });
  if (!parts['xl/workbook.xml']) {
    throw fault(placeOf(name), 'this archive is not an .xlsx workbook. Save it as .xlsx or .csv.');
  }
  const targets = new Map<string | undefined, Uint8Array>();
  walk(parts['xl/_rels/workbook.xml.rels'], (_, { Id, Type = '', Target = '' }) => {
    const part = parts[Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`];
    targets.set(Id, part).set(Type.slice(Type.lastIndexOf('/') + 1), part);
  });
  const tabs: { label: string; isVisible: boolean; part: Uint8Array }[] = [];
  walk(parts['xl/workbook.xml'], (tag, attributes) => {
    const part = targets.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (tag !== 'sheet' || !part || tabs.some((tab) => tab.part === part)) return;
    tabs.push({
      label: attributes.name ?? '',
      isVisible: !/hidden/i.test(attributes.state ?? ''),
      part,
    });
  });

  const chosen = tabs.filter(({ label, isVisible }) =>
    wanted === undefined ? isVisible : label.toLowerCase() === wanted.toLowerCase(),
  );
  if (wanted !== undefined && chosen.length === 0) {
    const labels = tabs.map(({ label }) => quote(label)).join(', ');
    throw fault(placeOf(name), `there is no sheet ${quote(wanted)}. There are: ${labels}.`);
  }
  const [strings, dates] = [
    sharedStrings(targets.get('sharedStrings')),
    dateStyles(targets.get('styles')),
  ];
  return chosen.map(({ label, part }) => {
    const source = tabs.length > 1 ? `${name}, sheet ${quote(label)}` : name;
    const isUnnamed = /^(sheet|tabelle|feuil|hoja|foglio) ?\d*$/i.test(label);
    const rows = sheetRows(source, part, strings, dates);
    return { source, label: isUnnamed || tabs.length === 1 ? stemOf(name) : label, rows };
  });
}

/** The visible sheets of an .xlsx workbook, or the one that is wanted, with their saved values. */
export function workbookSheets(name: string, bytes: Uint8Array, wanted?: string): Sheet[] {
  try {
    return readWorkbook(name, bytes, wanted);
  } catch (error) {
    if (error instanceof ResultsError) throw error;
    throw fault(placeOf(name), 'the workbook is damaged or cut short. Save it again.');
  }
}
