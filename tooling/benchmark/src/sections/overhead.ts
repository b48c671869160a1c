import { hagerZhangPlus } from '@cg/betas';
import { createProblem } from '@cg/problems';
import { minimize, type MinimizeOptions } from '@cg/solver';
import { compiled } from '../peers.ts';
import { figure, type Table } from '../table.ts';

const SIZES = [1e5, 1e6, 1e7];

/** Nanoseconds outside the objective, for each variable and iteration, set-up included. The least of some solves. */
function outside(id: string, n: number, options: MinimizeOptions): number {
  const { x0, valueAndGradient, value } = createProblem(id, n);
  let inside = 0;
  const timed =
    <Args extends unknown[]>(call: (...args: Args) => number) =>
    (...args: Args) => {
      inside -= performance.now();
      const result = call(...args);
      inside += performance.now();
      return result;
    };
  const objective = { value: timed(value), valueAndGradient: timed(valueAndGradient) };
  let least = Infinity;
  for (let round = 0; round < Math.max(3, 1e7 / n); round++) {
    inside = performance.now();
    const { iterations } = minimize(objective, x0, { ...options, maxIterations: 100 });
    least = Math.min(least, (performance.now() - inside) / iterations);
  }
  return (1e6 * least) / n;
}

export function overhead(): Table {
  const passes = compiled('passes', 'a C compiler', '-ffast-math');
  const native = SIZES.map((n) => passes?.(n)[0]);
  const row = (name: string, id: string, options: MinimizeOptions): string[] => [
    name,
    ...SIZES.map((n, k) => {
      const time = outside(id, n, options);
      return figure(time) + (native[k] ? ` (${(time / native[k]).toFixed(1)}×)` : '');
    }),
  ];
  return [
    ['Nanoseconds', ...SIZES.map((n) => `n = ${n.toLocaleString('en')}`)],
    ['The three fused passes, in C', ...native.map((time) => (time ? figure(time) : 'skipped'))],
    row('`hz+`, extended Rosenbrock', 'extended-rosenbrock', { method: hagerZhangPlus }),
    row('`hz+`, TRIDIA', 'tridia', { method: hagerZhangPlus }),
    row('`memory: 0`, extended Rosenbrock', 'extended-rosenbrock', { memory: 0 }),
    row('Default, extended Rosenbrock', 'extended-rosenbrock', {}),
    row('Default, TRIDIA', 'tridia', {}),
  ];
}
