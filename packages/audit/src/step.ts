import {
  coefficients,
  createContext,
  type BetaRule,
  type Coefficients,
  type InnerProducts,
} from '@cg/betas';
import { dot, norm, plus, type Vector } from './vectors.ts';

/** One step, of size `alpha` along `d`, which ended at `x`. It is all that a rule can read. */
export interface Step {
  x: Vector;
  g: Vector;
  gPrev: Vector;
  d: Vector;
  alpha: number;
  f: number;
  fPrev: number;
  iteration: number;
  /** A rule sees only inner products, so vectors of three entries can stand for any n. */
  n: number;
  /** The line search was exact: g·d is zero, and not what rounding leaves of it. */
  isExact?: boolean;
}

/** What a rule makes of a step. */
export interface Turn extends Coefficients {
  rule: BetaRule;
  step: Step;
  direction: Vector;
  /** The sum of the lengths of the direction's terms. It is finite if the rule gave a direction. */
  size: number;
  /** The message of what the rule threw. The numbers are then NaN. */
  thrown?: string;
}

function productsOf({ g, gPrev: p, d, isExact }: Step): InnerProducts {
  const y = plus(g, -1, p);
  return {
    gg: dot(g, g),
    gp: dot(g, p),
    gd: isExact ? 0 : dot(g, d),
    gy: dot(g, y),
    pp: dot(p, p),
    pd: dot(p, d),
    py: dot(p, y),
    dd: dot(d, d),
    dy: isExact ? -dot(p, d) : dot(d, y),
    yy: dot(y, y),
  };
}

export function turn(rule: BetaRule, step: Step, products = productsOf(step)): Turn {
  const { x, g, gPrev, d, alpha, f, fPrev, iteration, n } = step;
  const context = createContext({ products, alpha, f, fPrev, iteration, n, xNorm: () => norm(x) });
  let [theta, beta, gamma] = [NaN, NaN, NaN];
  let thrown: string | undefined;
  try {
    ({ theta, beta, gamma } = coefficients(rule, context));
  } catch (error) {
    thrown = String((error as Error | undefined)?.message ?? error);
  }
  const direction = g.map((entry, i) => -theta * entry + beta * d[i] + gamma * (entry - gPrev[i]));
  const { gg, dd, yy } = products;
  const size =
    Math.abs(theta) * Math.sqrt(gg) +
    Math.abs(beta) * Math.sqrt(dd) +
    Math.abs(gamma) * Math.sqrt(yy);
  return { rule, step, theta, beta, gamma, direction, size, thrown };
}

/** Directions that are this near, relative to the size of their terms, are the same. */
export const TOLERANCE = 1e-9;
const ROUNDING = 64 * Number.EPSILON;

/**
 * How far rounding may have moved a direction. A formula that cancels is far more sensitive than
 * its equal that does not, so this is measured: each input is disturbed in turn.
 */
export function uncertainty({ rule, step, direction, size }: Turn): number {
  const products = productsOf(step);
  const length = (letter: string): number =>
    Math.sqrt(products[(letter + letter) as keyof InnerProducts]);
  const disturbed = Object.entries(products)
    .filter(([name]) => !(step.isExact && name === 'gd'))
    .map(([name, value]) =>
      turn(rule, step, {
        ...products,
        [name]: value + ROUNDING * length(name[0]) * length(name[1]),
      }),
    );
  disturbed.push(turn(rule, { ...step, f: step.f * (1 + ROUNDING) }));
  // The second term is for a β that was added to a number near 1.
  const least = TOLERANCE * size + ROUNDING * length('d');
  return disturbed.reduce((sum, other) => sum + norm(plus(other.direction, -1, direction)), least);
}
