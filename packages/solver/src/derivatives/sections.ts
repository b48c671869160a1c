import type { Evaluator } from '../objective/evaluator.ts';
import type { Section } from './differentiate.ts';

/** f along one coordinate. It moves x itself, and puts it back. */
export function alongCoordinate(
  evaluator: Evaluator,
  x: Float64Array,
  index: number,
  spare: Float64Array,
): Section {
  return function* (offset) {
    const original = x[index];
    try {
      x[index] += offset;
      const pending = evaluator.valueAt(x, spare);
      if (pending) yield pending;
      return evaluator.value;
    } finally {
      x[index] = original;
    }
  };
}
