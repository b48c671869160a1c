import type { Iteration } from '@cg/solver';
import type { OutputFile } from './output-file.ts';

/** Writes x so that `--x0` reads it back exactly. */
export function writePoint(file: OutputFile, x: Float64Array): void {
  const [open, between, close] = file.extension === '.json' ? ['[', ',', ']'] : ['', '\n', ''];
  x.forEach((entry, i) => file.write(`${i === 0 ? open : between}${entry}`));
  file.write(`${close}\n`);
}

export interface Trace {
  add(step: Iteration): void;
  end(): void;
}

/** Writes a record for each iteration, in the format that the file's ending names. */
export function startTrace(file: OutputFile): Trace {
  const isArray = file.extension === '.json';
  const isCsv = !isArray && !['.jsonl', '.ndjson'].includes(file.extension);
  let separator = '';
  file.write(isCsv ? 'iteration,value,gradient_norm,step_size\n' : isArray ? '[' : '');
  return {
    add({ iteration, value, gradientNorm, stepSize }) {
      const record = { iteration, value, gradientNorm, stepSize };
      const line = isCsv ? Object.values(record).join(',') : JSON.stringify(record);
      file.write(isArray ? `${separator}\n${line}` : `${line}\n`);
      separator = ',';
    },
    end: () => file.write(isArray ? '\n]\n' : ''),
  };
}
