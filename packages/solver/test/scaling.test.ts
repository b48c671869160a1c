import { describe, expect, it } from 'vitest';
import { minimize } from '../src/index.ts';

/** Σ (xᵢ/uᵢ − 3)², which is a round bowl in the units u. */
const bowl = (units) => ({
  valueAndGradient(x, g) {
    units.forEach((unit, i) => (g[i] = (2 * (x[i] / unit - 3)) / unit));
    return units.reduce((sum, unit, i) => sum + (x[i] / unit - 3) ** 2, 0);
  },
});

/** In the right units, the first step heads for the minimum: it goes the same share of each way. */
function spreadOfShares(units, x0) {
  const { x } = minimize(bowl(units), x0, { maxIterations: 1 });
  const shares = x0.map((start, i) => (x[i] - start) / (3 * units[i] - start));
  return Math.max(...shares) / Math.min(...shares);
}

describe('the sizes of a start’s entries', () => {
  it.each([[[1e4, 1]], [[1, 1e-3, 50]], [[1e-4, 1e3, 1, 1e-2]]])(
    'are taken for units where the gradient agrees: %j',
    (units) => expect(spreadOfShares(units, units)).toBeCloseTo(1, 9),
  );

  it.each([[[1, 1e-9]], [[1.5, -0.02, 1]], [[-1, 0, 1e-4, 2]]])(
    'are ignored where one is small by chance: %j',
    (x0) => {
      const units = x0.map(() => 1);
      expect(spreadOfShares(units, x0)).toBeCloseTo(1, 9);
    },
  );
});
