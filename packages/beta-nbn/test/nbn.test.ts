import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coefficients, daiYuan } from '@cg/betas';
import { byHand, closeTo, contextOf, direction, SEEDED, steps } from '../../betas/test/steps.ts';
import { nbn } from '../src/index.ts';

test('D is 12 + 7 on the worked step, so θ = 14/19 and β = 5/19', () => {
  expect(coefficients(nbn, contextOf(byHand))).toEqual({ theta: 14 / 19, beta: 5 / 19, gamma: 0 });
});

test('the direction is a positive multiple of Dai–Yuan’s', () => {
  fc.assert(
    fc.property(steps, (step) => {
      const { theta } = coefficients(nbn, contextOf(step));
      expect(theta).toBeGreaterThan(0);
      expect(direction(nbn, step)).toEqual(
        closeTo(direction(daiYuan, step).map((entry) => theta * entry)),
      );
    }),
    SEEDED,
  );
});
