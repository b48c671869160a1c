// Steps given as explicit vectors, for the tests of this package and of the papers' packages.
import fc from 'fast-check';
import { expect } from 'vitest';
import { coefficients, createContext, type BetaRule } from '../src/index.ts';

export const SEEDED = { seed: 1, numRuns: 50 };

export const dot = (a: number[], b: number[]) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
export const minus = (a: number[], b: number[]) => a.map((entry, i) => entry - b[i]);
export const closeTo = (vector: number[]) => vector.map((entry) => expect.closeTo(entry, 8));

/** ‖g‖² = 5, ‖gPrev‖² = 25, ‖d‖² = 20, ‖y‖² = 26, g·gPrev = 2, g·d = −6, g·y = 3, gPrev·d = −20, d·y = 14. */
export const byHand = {
  x: [1, 2],
  g: [2, -1],
  gPrev: [3, 4],
  d: [-4, -2],
  alpha: 0.5,
  f: 4,
  fPrev: 10,
};
export type Step = typeof byHand;

export function contextOf({ x, g, gPrev: p, d, alpha, f, fPrev }: Step) {
  const y = minus(g, p);
  const products = {
    gg: dot(g, g),
    gp: dot(g, p),
    gd: dot(g, d),
    gy: dot(g, y),
    pp: dot(p, p),
    pd: dot(p, d),
    py: dot(p, y),
    dd: dot(d, d),
    dy: dot(d, y),
    yy: dot(y, y),
  };
  return createContext({
    products,
    alpha,
    f,
    fPrev,
    iteration: 1,
    n: g.length,
    xNorm: () => Math.hypot(...x),
  });
}

export const betaOf = (rule: BetaRule, step: Step) => coefficients(rule, contextOf(step)).beta;

export function direction(rule: BetaRule, step: Step) {
  const { theta, beta, gamma } = coefficients(rule, contextOf(step));
  return step.g.map((g, i) => -theta * g + beta * step.d[i] + gamma * (g - step.gPrev[i]));
}

const vector = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 });

/** Downhill steps with positive curvature. */
export const steps = fc
  .record({
    x: vector,
    g: vector,
    gPrev: vector,
    d: vector,
    alpha: fc.constantFrom(0.1, 0.5, 3),
    f: fc.integer({ min: -5, max: 5 }),
    fPrev: fc.constant(6),
  })
  .filter(({ g, gPrev, d }) => dot(g, g) > 0 && dot(gPrev, d) < Math.min(0, dot(g, d)));

/** Steps after which g·d = 0. */
export const exactSteps = steps.map((step) => {
  const { g, d } = step;
  return {
    ...step,
    g: minus(
      g,
      d.map((entry) => (entry * dot(g, d)) / dot(d, d)),
    ),
  };
});
