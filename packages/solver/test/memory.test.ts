import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const script = `
  import { hagerZhangPlus } from '@cg/betas';
  import { minimize } from '@cg/solver';

  const n = 1e7;
  const x0 = new Float64Array(n).fill(1);
  const before = process.resourceUsage().maxRSS;
  const valueAndGradient = (x, g) => {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += 0.5 * x[i] * (g[i] = (1 + (i & 1)) * x[i]);
    return sum;
  };
  const { status, kernels } = minimize({ valueAndGradient }, x0, { method: hagerZhangPlus });
  const vectors = (1024 * (process.resourceUsage().maxRSS - before)) / (8 * n);
  console.log(JSON.stringify({ status, kernels, vectors }));
`;

it('solves for ten million variables in pure CG with at most 8 vectors', () => {
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
    encoding: 'utf8',
  });
  const { status, kernels, vectors } = JSON.parse(output);
  expect([status, kernels]).toEqual(['converged', 'simd']);
  expect(vectors).toBeLessThan(8);
});
