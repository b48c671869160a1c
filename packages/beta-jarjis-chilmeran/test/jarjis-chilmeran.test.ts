import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hestenesStiefel } from '@cg/betas';
import { byHand, closeTo, direction, dot, exactSteps, SEEDED } from '../../betas/test/steps.ts';
import { jarjisChilmeran } from '../src/index.ts';

test.each([
  [0.5, 9 / 13 - 3 / 14],
  [1, 9 / 13],
])('with t = %d, β is 6/(26/3) − (1 − t)·3/7 on the worked step, along s', (t, beta) => {
  expect(direction(jarjisChilmeran.with({ t }), byHand)).toEqual(
    closeTo([-2 - 2 * beta, 1 - beta]),
  );
});

test('after an exact step on a quadratic, D = s·y and the rule is Hestenes–Stiefel', () => {
  fc.assert(
    fc.property(exactSteps, (step) => {
      const quadratic = { ...step, f: step.fPrev + (step.alpha * dot(step.gPrev, step.d)) / 2 };
      expect(direction(jarjisChilmeran, quadratic)).toEqual(
        closeTo(direction(hestenesStiefel, quadratic)),
      );
    }),
    SEEDED,
  );
});
