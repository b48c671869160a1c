import { columnsOf, headerRows, isRunHeading, parted, RUN_ROLES, type Column } from './header.ts';
import { measureOf, measuresOf, metricName, roleOf, type Measure, type Role } from './headings.ts';
import { isEntry } from './marks.ts';
import { isNumeric } from './numbers.ts';
import type { ReadOptions } from './options.ts';
import { fault, isFilled, placeOf, quote, type Cell, type Row, type Sheet } from './sheet.ts';

export interface CostColumn {
  column: number;
  /** More than one where a cell reads 12/34. */
  measures: Measure[];
  /** A column under a heading that we do not know is a cost only if it holds nothing else. */
  isOptional?: boolean;
}

/** The columns of one run: all of a long table's row, or one method's part of a wide one. */
export interface Group {
  /** Left out where a column names the method. */
  method?: string;
  costs: CostColumn[];
  fields: Partial<Record<Role, number>>;
}

export interface Layout {
  header: Row[];
  body: Row[];
  /** Each column's whole heading. */
  headings: string[];
  keys: Partial<Record<Role, number>> & { problem: number };
  groups: Group[];
  notes: string[];
}

/** Finds the columns that say which problem and method a row is about. */
function findKeys(sheet: Sheet, columns: Column[], body: Row[], row: number): Layout['keys'] {
  const keys: Partial<Record<Role, number>> = {};
  const sample = body.slice(0, 200);
  const hasText = ({ column }: Column): boolean =>
    2 * sample.filter(({ cells }) => isFilled(cells[column]) && !isEntry(cells[column])).length >
    sample.filter(({ cells }) => isFilled(cells[column])).length;
  const having = (role: Role): Column[] => columns.filter((column) => column.role === role);
  const named = [...having('problem'), ...having('name')];
  const first = columns.find(({ column }) => sample.some(({ cells }) => isFilled(cells[column])));
  const unknown = columns.find((each) => !each.role && !each.over && hasText(each));
  const problem = named.find(hasText) ?? named[0] ?? unknown ?? having('index')[0] ?? first;
  if (!problem || (problem.role && !/^(problem|name|index)$/.test(problem.role))) {
    throw fault(
      placeOf(sheet.source, row),
      'no column names the problems. Give each problem a row, under the heading "problem".',
    );
  }
  // Beside the names, another such column holds their numbers, or a count headed FUNC.
  for (const other of named.filter((each) => each !== problem)) {
    other.role = other.column < problem.column ? 'index' : undefined;
  }
  if (first && first !== problem && first.heading === '' && first.column < problem.column)
    first.role = 'index';
  problem.role = 'problem';
  // Over numbers, Beta or "CG method" is one method's name.
  for (const each of having('method')) {
    if (!hasText(each) && !columns.some(({ heading }) => measuresOf(heading)))
      each.role = undefined;
  }
  for (const each of having('repeat')) each.role = having('start').length > 0 ? undefined : 'start';
  for (const role of ['index', 'n', 'start', 'method'] as const) {
    const [one, other] = having(role);
    if (one) keys[role] = one.column;
    if (!other || role === 'index') continue;
    if (role === 'n' && other.heading !== one.heading && other.heading === 'N')
      other.role = undefined;
    else
      throw fault(
        placeOf(sheet.source, row, other.column),
        `${quote(one.heading)} and ${quote(other.heading)} both give the ${role}. Rename one.`,
      );
  }
  return { ...keys, problem: problem.column };
}

/** Says which column holds what, in a long table, a wide one, or one of a single method. */
export function layoutOf(sheet: Sheet, top: number, options: ReadOptions): Layout {
  const header = headerRows(sheet.rows, top);
  const last = header[header.length - 1];
  const body = sheet.rows.slice(sheet.rows.indexOf(last) + 1);
  if (body.length === 0) throw fault(placeOf(sheet.source), 'there are no rows below the header.');
  const columns = columnsOf(header, Math.max(...header.map(({ cells }) => cells.length)));
  const keys = findKeys(sheet, columns, body, last.number);
  const refuse = ({ column }: Column, cause: string): Error =>
    fault(placeOf(sheet.source, last.number, column), cause);

  const isKey = ({ role }: Column): boolean => /^(problem|index|n|start|method)$/.test(role ?? '');
  const rest = columns.filter((each) => each.heading !== '' && !isKey(each));
  const data = rest.filter(({ role, over }) => (over ? roleOf(over) : role) !== 'remark');
  const known = data.filter(({ heading }) => measuresOf(heading));
  const hasStatus = data.some(({ role }) => /^(status|solved|failed)$/.test(role ?? ''));
  const unnamed = measureOf(sheet.label) ?? {
    metric: metricName(options.metric ?? 'cost'),
    scale: 1,
  };

  const groups = new Map<string | undefined, Group>();
  const add = (each: Column, method: string | undefined, cost?: string): void => {
    const group = groups.get(method) ?? { method, costs: [], fields: {} };
    groups.set(method, group);
    const measures = cost === undefined ? [unnamed] : measuresOf(cost, true);
    const role = measures ? undefined : roleOf(cost as string);
    const own = measures ?? [{ metric: metricName(cost as string), scale: 1 }];
    const isField = role && RUN_ROLES.test(role);
    const isTaken = isField
      ? role in group.fields
      : group.costs.some((other) => other.measures.some(({ metric }) => metric === own[0].metric));
    if (isTaken)
      throw refuse(each, `${quote(each.heading)} repeats an earlier column. Rename or delete one.`);
    if (isField) group.fields[role] = each.column;
    else group.costs.push({ column: each.column, measures: own, isOptional: !measures });
  };

  const pairs = data.map(({ heading }) => parted(heading));
  const left = rest.filter((each) => !data.includes(each));
  if (keys.method !== undefined) data.forEach((each) => add(each, undefined, each.heading));
  else if (data.some(({ over }) => over)) {
    for (const each of data) {
      const { over, heading } = each;
      if (!over) left.push(each);
      else if (measuresOf(over) && !measuresOf(heading)) add(each, heading, over);
      else add(each, over, heading);
    }
  } else if (known.length === 0 && data.length > 1 && pairs.every(Boolean)) {
    data.forEach((each, i) => add(each, ...(pairs[i] as [string, string])));
  } else if (known.length > 0 || hasStatus) {
    const strange = data.filter(({ heading }) => !isRunHeading(heading));
    if (strange.length > Math.max(1, known.length)) {
      const cost = data.find(({ heading }) => isRunHeading(heading)) as Column;
      throw refuse(
        cost,
        `${quote(cost.heading)} stands among methods, so it is not clear whose it is.`,
      );
    }
    data.forEach((each) => add(each, sheet.label, each.heading));
  } else {
    // Of single letters, F and G are methods here. Longer names of f or its gradient are not.
    const isMethod = ({ role, heading }: Column): boolean => !role || /^\w$/.test(heading);
    for (const each of data.filter(isMethod)) add(each, each.heading);
    left.push(...data.filter((each) => !isMethod(each)));
  }

  for (const group of groups.values()) settleCosts(group, body, options);
  if (groups.size === 0 || [...groups.values()].some(({ costs }) => costs.length === 0)) {
    throw fault(
      placeOf(sheet.source, last.number),
      'the header names no cost, such as "iterations" or "time".',
    );
  }
  const headings = columns.map(({ over, heading, role }) =>
    over ? `${over} ${heading}` : heading || (role ?? ''),
  );
  const notes =
    keys.method === undefined && left.length > 0
      ? [
          `${placeOf(sheet.source)}: not read as methods: ${left.map(({ column }) => quote(headings[column])).join(', ')}.`,
        ]
      : [];
  return { header, body, headings, keys, groups: [...groups.values()], notes };
}

/** A column of unknown heading must be a cost if it is asked for, or if there is no other. */
function settleCosts(group: Group, body: Row[], { metric }: ReadOptions): void {
  const holds = (column: number, test: (cell?: Cell) => boolean): boolean =>
    body.some(({ cells }) => test(cells[column]));
  const used = group.costs.filter(({ column }) => holds(column, isFilled));
  if (used.length > 0) group.costs = used;
  const isAlone = group.costs.every(({ isOptional }) => isOptional);
  for (const cost of group.costs) {
    const isAsked = metric !== undefined && cost.measures[0].metric === metricName(metric);
    if (isAsked || (isAlone && holds(cost.column, isNumeric))) cost.isOptional = false;
  }
  if (group.costs.some(({ isOptional }) => !isOptional)) return;
  const { value, ...fields } = group.fields;
  group.fields = fields;
  group.costs =
    value === undefined
      ? []
      : [{ column: value, measures: [{ metric: metricName(metric ?? 'value'), scale: 1 }] }];
}
