import type { BetaRule } from '@cg/betas';
import { Random } from './random.ts';
import { run, stepFrom, type Origin } from './samples.ts';
import type { Step } from './step.ts';
import { dot, norm, plus, times, type Vector } from './vectors.ts';

/** f = Σ wᵢxᵢ². Rules see only inner products, so a rotation would add nothing. */
export class Quadratic {
  constructor(readonly weights: Vector) {}

  private gradient(x: Vector): Vector {
    return x.map((entry, i) => 2 * this.weights[i] * entry);
  }

  origin(x: Vector): Origin {
    const g = this.gradient(x);
    return { x, f: dot(g, x) / 2, g, d: times(-1, g), iteration: 0, n: x.length };
  }

  exactStepSize({ g, d }: Origin): number {
    return -dot(g, d) / dot(d, this.gradient(d));
  }

  step(origin: Origin, alpha: number): Step {
    const { f, g } = this.origin(plus(origin.x, alpha, origin.d));
    return stepFrom(origin, alpha, f, g);
  }
}

export const LARGEST_QUADRATIC = 6;

/** Whether n exact steps, with no restart, reach the minimum of each of 300 convex quadratics. */
export function terminatesOnQuadratics(rule: BetaRule, seed: number): boolean {
  const random = new Random(seed);
  return Array.from({ length: 300 }).every((_, k) => {
    const n = 2 + (k % (LARGEST_QUADRATIC - 1));
    // A wider spectrum would let rounding spoil the termination of a sound rule.
    const [scale, decades] = [random.magnitude(0, 2), 6 / n];
    const quadratic = new Quadratic(
      Array.from({ length: n }, () => scale * random.magnitude(0, decades)),
    );
    const start = quadratic.origin(times(random.magnitude(0, 2), random.vector(n)));
    const isSolved = (g: Vector): boolean => norm(g) <= 1e-8 * norm(start.g);
    const turns = run(rule, start, (origin) =>
      origin.iteration < n
        ? { ...quadratic.step(origin, quadratic.exactStepSize(origin)), isExact: true }
        : undefined,
    );
    return [...turns].some(({ step }) => isSolved(step.g));
  });
}
