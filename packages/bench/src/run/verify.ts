import type { Objective } from '@cg/solver';

interface Functions {
  value?(x: Float64Array): number;
  gradient?(x: Float64Array, g: Float64Array): unknown;
  valueAndGradient?(x: Float64Array, g: Float64Array): number;
}

function centralDifferences(f: (x: Float64Array) => number, x: Float64Array): Float64Array {
  const point = x.slice();
  return x.map((centre, i) => {
    const step = Math.cbrt(Number.EPSILON) * Math.max(1, Math.abs(centre));
    point[i] = centre + step;
    const above = f(point);
    point[i] = centre - step;
    const below = f(point);
    point[i] = centre;
    return (above - below) / (2 * step);
  });
}

function gradientAt(
  objective: Objective,
  x: Float64Array,
  onEvaluation: () => void,
): ArrayLike<number> {
  const functions = (
    typeof objective === 'function' ? { value: objective } : objective
  ) as Functions;
  const g = new Float64Array(x.length);
  if (functions.valueAndGradient) {
    functions.valueAndGradient(x, g);
    return g;
  }
  if (functions.gradient) {
    const returned = functions.gradient(x, g);
    return Array.isArray(returned) || ArrayBuffer.isView(returned) ? (returned as number[]) : g;
  }
  return centralDifferences((point) => {
    onEvaluation();
    return functions.value?.(point) ?? NaN;
  }, x);
}

/** The norm of the gradient at x, evaluated afresh and with none of the solver's code. */
export function gradientNormAt(
  objective: Objective,
  x: Float64Array,
  norm: 'max' | 'euclidean',
  onEvaluation: () => void,
): number {
  const g = Float64Array.from(gradientAt(objective, x.slice(), onEvaluation));
  const largest = g.reduce((max, entry) => Math.max(max, Math.abs(entry)), 0);
  if (norm === 'max' || largest === 0 || !Number.isFinite(largest)) return largest;
  return largest * Math.sqrt(g.reduce((sum, entry) => sum + (entry / largest) ** 2, 0));
}
