import { expect, test } from 'vitest';
import { createContext } from '../src/index.ts';
import { byHand, contextOf, dot } from './steps.ts';

test('dot and norm agree with the explicit vectors for every pair of handles', () => {
  const context = contextOf(byHand);
  const vectors = { g: byHand.g, gPrev: byHand.gPrev, d: byHand.d, s: [-2, -1], y: [-1, -5] };
  const names = Object.keys(vectors) as (keyof typeof vectors)[];
  for (const a of names) {
    expect(context.norm(context[a])).toBeCloseTo(Math.hypot(...vectors[a]), 14);
    for (const b of names)
      expect(context.dot(context[a], context[b])).toBe(dot(vectors[a], vectors[b]));
  }
});

test('one context follows its step, and computes ‖x‖ only when asked', () => {
  let passes = 0;
  const step = {
    products: { dd: 1 } as any,
    alpha: 1,
    f: 0,
    fPrev: 1,
    iteration: 1,
    n: 2,
    xNorm: () => ++passes,
  };
  const context = createContext(step);
  Object.assign(step, { alpha: 3, iteration: 2, products: { dd: 4 } });
  expect([context.norm(context.s), context.iteration, passes]).toEqual([6, 2, 0]);
  expect(context.norm(context.x)).toBe(1);
});

test('dot refuses x and anything that is not a handle', () => {
  const { g, x, dot } = contextOf(byHand);
  expect(() => dot(g, x as any)).toThrow(/but got x/);
  expect(() => dot(undefined as any, g)).toThrow(/but got undefined/);
});
