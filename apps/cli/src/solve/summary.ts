import type { MinimizeResult } from '@cg/solver';
import { counted, formatNumber, formatSeconds } from '../numbers.ts';
import { formatColumns } from '../output.ts';

const MOST_ENTRIES = 6;
const MOST_VARIABLES = 30;

function pointRows(x: Float64Array, variables?: string[]): string[][] {
  if (variables && variables.length <= MOST_VARIABLES) {
    return variables.map((name, i) => [name, formatNumber(x[i], 8)]);
  }
  const shown = Array.from(x.subarray(0, MOST_ENTRIES), (entry) => formatNumber(entry, 8));
  const rest = x.length > MOST_ENTRIES ? `, … (${x.length} entries; --out saves them)` : '';
  return [['x', shown.join(', ') + rest]];
}

export interface Circumstances {
  label: string;
  seconds: number;
  variables?: string[];
}

export function formatSummary(
  result: MinimizeResult,
  { label, seconds, variables }: Circumstances,
): string {
  const { evaluations, restarts } = result;
  const table = formatColumns([
    ['value', formatNumber(result.value, 12)],
    ...pointRows(result.x, variables),
    ['gradient norm', formatNumber(result.gradientNorm, 3)],
    ['method', label],
    ['iterations', String(result.iterations)],
    [
      'evaluations',
      `${counted(evaluations.value, 'value')}, ${counted(evaluations.gradient, 'gradient')}`,
    ],
    ['restarts', `${restarts.scheduled} scheduled, ${restarts.safeguard} by the safeguard`],
    [
      'time',
      `${formatSeconds(seconds)}, on the ${result.kernels === 'simd' ? 'SIMD' : 'JavaScript'} kernels`,
    ],
  ]);
  return `${result.status}: ${result.message}\n\n${table}`;
}
