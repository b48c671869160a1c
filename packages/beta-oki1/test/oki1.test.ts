import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hestenesStiefel } from '@cg/betas';
import { byHand, closeTo, direction, exactSteps, SEEDED } from '../../betas/test/steps.ts';
import { oki1, oki1AlongD } from '../src/index.ts';

test('β is 3/7 − (3/7)² = 12/49 on the worked step, and multiplies s', () => {
  expect(direction(oki1, byHand)).toEqual(closeTo([-2 - 24 / 49, 1 - 12 / 49]));
});

test('the algorithm box multiplies d by the same β', () => {
  expect(direction(oki1AlongD, byHand)).toEqual(closeTo([-2 - 48 / 49, 1 - 24 / 49]));
});

test('under exact search the rule is Hestenes–Stiefel, as the paper says', () => {
  fc.assert(
    fc.property(exactSteps, (step) => {
      expect(direction(oki1, step)).toEqual(closeTo(direction(hestenesStiefel, step)));
    }),
    SEEDED,
  );
});
