// The tests of a new package. They record what is true of the formula today, so that they pass
// for any formula, and fail when the code stops being that formula.
import { audit } from '@cg/audit';
import { coefficients, createContext, type BetaRule } from '@cg/betas';
import { minimize } from '@cg/solver';

const STEP = {
  products: { gg: 5, gp: 2, gd: -6, gy: 3, pp: 25, pd: -20, py: -23, dd: 20, dy: 14, yy: 26 },
  alpha: 0.5,
  f: 4,
  fPrev: 10,
  iteration: 1,
  n: 2,
};

function workedStepTest(rule: BetaRule): string {
  const checks = Object.entries(coefficients(rule, createContext({ ...STEP, xNorm: () => 5 }))).map(
    ([name, value]) =>
      Number.isFinite(value) && Math.abs(value) < 1e6
        ? `expect(${name}).toBeCloseTo(${Number(value.toFixed(9))}, 8);`
        : `expect(${name}).toBe(${value});`,
  );
  return `test('the coefficients are right on a step that can be worked by hand', () => {
    // g = (2, −1), p = gPrev = (3, 4), d = (−4, −2), y = (−1, −5) and x = (3, 4).
    const products = ${JSON.stringify(STEP.products)};
    const context = createContext({ products, alpha: ${STEP.alpha}, f: ${STEP.f}, fPrev: ${STEP.fPrev}, iteration: ${STEP.iteration}, n: ${STEP.n}, xNorm: () => 5 });
    const { theta, beta, gamma } = coefficients(rule, context);
    ${checks.join('\n')}
  });`;
}

function auditTest(rule: BetaRule): string {
  const { quadraticTermination, scaleInvariant, descent } = audit(rule, { known: [] });
  return `test('the audit finds the properties that the rule is meant to have', () => {
    const result = audit(rule, { known: [] });
    expect(result.quadraticTermination).toBe(${quadraticTermination});
    expect(result.scaleInvariant).toBe(${scaleInvariant});
    expect(result.descent.counterexample)${descent.counterexample ? '.not' : ''}.toBeNull();
  });`;
}

function solvesRosenbrock(rule: BetaRule): boolean {
  const { converged, x } = minimize(([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2, [-1.2, 1], {
    method: rule,
    gradientTolerance: 1e-5,
  });
  return converged && x.every((entry) => Math.abs(entry - 1) < 1e-3);
}

const SOLVER_TEST = `test('the solver minimises Rosenbrock’s function with it', () => {
  const { status, x } = minimize(([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2, [-1.2, 1], { method: rule, gradientTolerance: 1e-5 });
  expect(status).toBe('converged');
  for (const entry of x) expect(entry).toBeCloseTo(1, 2);
});`;

export function testFile(rule: BetaRule, identifier: string): { source: string; solves: boolean } {
  const solves = solvesRosenbrock(rule);
  const source = `// When you change the formula, work out the expected values again.
    import { audit } from '@cg/audit';
    import { coefficients, createContext } from '@cg/betas';${solves ? "\nimport { minimize } from '@cg/solver';" : ''}
    import { expect, test } from 'vitest';
    import { ${identifier} as rule } from '../src/index.ts';

    ${[workedStepTest(rule), auditTest(rule), ...(solves ? [SOLVER_TEST] : [])].join('\n\n')}`;
  return { source, solves };
}
