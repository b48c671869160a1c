import { expect, test } from 'vitest';
import { coefficients, daiLiao, defineBeta, isBetaRule } from '../src/index.ts';
import { betaOf, byHand, contextOf } from './steps.ts';

const beta = () => 3;

test('θ is 1, γ is 0 and β multiplies d unless the rule says otherwise', () => {
  expect(coefficients(defineBeta({ id: 'a', beta }), contextOf(byHand))).toEqual({
    theta: 1,
    beta: 3,
    gamma: 0,
  });
});

test('a β along s is converted to the multiplier of d', () => {
  expect(betaOf(defineBeta({ id: 'a', beta, along: 's' }), byHand)).toBe(1.5);
});

test('with() changes a copy and leaves the rule as it was', () => {
  expect(betaOf(daiLiao.with({ t: 1 }), byHand)).toBe(6 / 14);
  expect(daiLiao.parameters).toEqual({ t: 0.1 });
});

test('a rule can be spread into a variant, whose with() keeps the variant', () => {
  expect(defineBeta({ ...daiLiao, id: 'variant' }).with({ t: 2 }).id).toBe('variant');
});

test.each([
  [{ u: 1 }, /no parameter u. It has: t/],
  [{ constructor: 1 }, /no parameter constructor/],
  [{ t: NaN }, /t must be a finite number, but got NaN/],
])('with(%o) is refused', (changes: any, message) => {
  expect(() => daiLiao.with(changes)).toThrow(message);
});

test.each([
  [undefined, /needs an id/],
  [{ id: 'a' }, /beta must be a function/],
  [{ id: 'a', beta, theta: 1 }, /theta must be of type function/],
  [{ id: 'a', beta, along: 'y' }, /along must be 'd' or 's'/],
  [{ id: 'a', beta, teta: beta }, /unknown field teta/],
  [{ id: 'a', beta, constructor: beta }, /unknown field constructor/],
])('a faulty definition is refused with its cause (case %#)', (definition: any, message) => {
  expect(() => defineBeta(definition)).toThrow(message);
});

test('a coefficient that is not a number is an error, but NaN is left to the solver', () => {
  expect(() => betaOf(defineBeta({ id: 'a', beta: (() => {}) as any }), byHand)).toThrow(
    /must return a number, but got undefined/,
  );
  expect(betaOf(defineBeta({ id: 'a', beta: () => NaN }), byHand)).toBeNaN();
});

test('a rule is known by its shape', () => {
  expect([{ ...daiLiao }, { id: 'a', beta }, null, beta].map(isBetaRule)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
