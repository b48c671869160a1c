import fc from 'fast-check';
import { expect, test } from 'vitest';
import { perry } from '@cg/betas';
import { betaOf, byHand, SEEDED, steps } from '../../betas/test/steps.ts';
import { ahmedShareef, ahmedShareefAdaptive } from '../src/index.ts';

test('β is (0.98·3 + 3)/14 on the worked step', () => {
  expect(betaOf(ahmedShareef, byHand)).toBeCloseTo(5.94 / 14, 14);
});

test('the adaptive μ follows equation (7)', () => {
  // ‖s‖ = ‖x‖ = √5, so 1/δ = √5/(1 + √5) when ε = 1/4; and ρ = −0.6 gives the factor 1/2.
  const mu = 1 + (Math.sqrt(5) / (1 + Math.sqrt(5)) - 1) / 2;
  const rule = ahmedShareefAdaptive.with({ rho: -0.6, epsilon: 0.25, t: 2 });
  expect(betaOf(rule, byHand)).toBeCloseTo((3 * mu + 6) / 14, 14);
});

test.each([
  ['μ = 1', ahmedShareef.with({ mu: 1 })],
  ['ρ = 0.2', ahmedShareefAdaptive.with({ rho: 0.2 })],
])('with %s the rule is Perry’s', (_, rule) => {
  fc.assert(
    fc.property(steps, (step) => {
      expect(betaOf(rule, step)).toBeCloseTo(betaOf(perry, step), 10);
    }),
    SEEDED,
  );
});
