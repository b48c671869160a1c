import { appendFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import type { ResultRow } from '@cg/profiles';
import * as v from 'valibot';
import { readIfAny, writing } from './files.ts';

/** One line of runs.jsonl. The digests say which edition of the method and problem it ran. */
export interface StoredRun extends ResultRow {
  methodDigest: string;
  instanceDigest: string;
}

/** JSON has no NaN or infinity, so those are stored as text. */
const measure = v.union([
  v.number(),
  v.pipe(v.picklist(['NaN', 'Infinity', '-Infinity']), v.transform(Number)),
]);

const schema = v.object({
  problem: v.string(),
  n: v.number(),
  start: v.union([v.number(), v.string()]),
  method: v.string(),
  status: v.string(),
  solved: v.boolean(),
  iterations: measure,
  valueEvaluations: measure,
  gradientEvaluations: measure,
  scheduledRestarts: measure,
  safeguardRestarts: measure,
  seconds: measure,
  value: measure,
  gradientNorm: measure,
  reason: v.optional(v.string()),
  methodDigest: v.string(),
  instanceDigest: v.string(),
});

const logPath = (folder: string): string => join(folder, 'runs.jsonl');

function parseRun(line: string): StoredRun | undefined {
  try {
    return v.parse(schema, JSON.parse(line));
  } catch {
    return undefined;
  }
}

export interface RunLog {
  runs: StoredRun[];
  /** The numbers of the lines that hold no run. A torn last line is not among them. */
  damagedLines: number[];
}

export function readRunLog(folder: string): RunLog {
  const log: RunLog = { runs: [], damagedLines: [] };
  const lines = readIfAny(logPath(folder)).toString().split('\n');
  lines.forEach((line, index) => {
    const run = parseRun(line.trim());
    if (run) log.runs.push(run);
    else if (line.trim() && index < lines.length - 1) log.damagedLines.push(index + 1);
  });
  return log;
}

/** Ends the log at a line break, so that the next run is not glued to a line that a crash tore. */
export function mendLastLine(folder: string): void {
  const path = logPath(folder);
  const bytes = readIfAny(path);
  const end = bytes.lastIndexOf('\n') + 1;
  if (end === bytes.length) return;
  const isWhole = parseRun(bytes.toString('utf8', end).trim()) !== undefined;
  writing(path, () => (isWhole ? appendFileSync(path, '\n') : truncateSync(path, end)));
}

export function appendRun(folder: string, run: StoredRun): void {
  const line = JSON.stringify(run, (_, value) =>
    typeof value === 'number' && !Number.isFinite(value) ? String(value) : value,
  );
  writing(logPath(folder), () => appendFileSync(logPath(folder), `${line}\n`));
}

export const runKey = (methodDigest: string, instanceDigest: string): string =>
  `${methodDigest} ${instanceDigest}`;

export function indexRuns(runs: StoredRun[]): Map<string, StoredRun> {
  return new Map(runs.map((run) => [runKey(run.methodDigest, run.instanceDigest), run]));
}
