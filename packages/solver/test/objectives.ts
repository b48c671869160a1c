import { rules } from '@cg/betas';
import { ahmedShareef, ahmedShareefAdaptive } from '@cg/beta-ahmed-shareef';
import { jarjisChilmeran } from '@cg/beta-jarjis-chilmeran';
import { nbn } from '@cg/beta-nbn';
import { oki1, oki1AlongD } from '@cg/beta-oki1';
import { tm } from '@cg/beta-tm';

export const allRules = [
  ...rules,
  ...[ahmedShareef, ahmedShareefAdaptive, jarjisChilmeran, nbn, oki1, oki1AlongD, tm],
];

export const rule = (id) => allRules.find((candidate) => candidate.id === id)!;

/** An objective from its value and gradient, written over the entries of x. */
export const objective = (value, gradient) => ({
  value: (x) => value(...x),
  gradient: (x) => [gradient(...x)].flat(),
});

export const rosenbrock = objective(
  (x, y) => 100 * (y - x * x) ** 2 + (1 - x) ** 2,
  (x, y) => [-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)],
);

/** ½·x·Ax − Σx, where A is tridiagonal with this diagonal and −1 beside it. */
export const tridiagonal = (diagonal) => ({
  valueAndGradient(x, g) {
    let value = 0;
    for (let i = 0; i < x.length; i++) {
      g[i] = diagonal(i) * x[i] - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) - 1;
      value += 0.5 * x[i] * (g[i] - 1);
    }
    return value;
  },
});

/** The objective with its calls counted, by name. */
export function counted(functions) {
  const calls = { value: 0, gradient: 0, valueAndGradient: 0 };
  const entries = Object.keys(functions).map((name) => [
    name,
    (x, g) => (calls[name]++, functions[name](x, g)),
  ]);
  return { calls, objective: Object.fromEntries(entries) };
}

export const distance = (a, b) =>
  Math.max(...Array.from(a, (entry: any, i) => Math.abs(entry - b[i])));
