import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hestenesStiefel } from '@cg/betas';
import { betaOf, byHand, SEEDED, steps } from '../../betas/test/steps.ts';
import { tm } from '../src/index.ts';

test('β is 3/14 on the worked step', () => {
  expect(betaOf(tm, byHand)).toBeCloseTo(3 / 14, 14);
});

test('m cancels, which leaves Hestenes–Stiefel', () => {
  fc.assert(
    fc.property(steps, (step) => {
      expect(betaOf(tm, step)).toBeCloseTo(betaOf(hestenesStiefel, step), 10);
    }),
    SEEDED,
  );
});
