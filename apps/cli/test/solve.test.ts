import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { rules } from '@cg/betas';
import { weakWolfe } from '@cg/linesearch';
import { createProblem } from '@cg/problems';
import { minimize } from '@cg/solver';
import { expect, test } from 'vitest';
import { bin, cg, expectRefusal, inFolder } from './cg.ts';

const near = (values: number[], digits = 5) => values.map((value) => expect.closeTo(value, digits));
const solved = async (...args: string[]) => (await cg('solve', ...args, '--json')).json();

test('a formula is minimised, and its variables are named', async () => {
  const args = ['100*(y - x^2)^2 + (1 - x)^2', '--x0', '-1.2,1'];
  expect(await solved(...args)).toMatchObject({
    converged: true,
    variables: ['x', 'y'],
    x: near([1, 1], 4),
  });
  expect((await cg('solve', ...args)).stdout).toMatch(/^converged: .*\n\nvalue .*\nx .*\ny /);
});

test.each(['(x^2 - 1)^2', 'x - log(x)'])('%s is minimised with no start given', async (text) => {
  expect((await solved(text)).x).toEqual(near([1]));
});

test('a formula may begin with a minus', async () => {
  expect((await solved('-x*exp(-x^2)')).x).toEqual(near([Math.SQRT1_2]));
  expect(await solved('-x')).toMatchObject({ status: 'unbounded' });
});

test('every flag reaches the solver', async () => {
  const problem = createProblem('extended-wood', 8);
  const expected = minimize(problem, problem.x0, {
    method: rules.find(({ id }) => id === 'dl')!.with({ t: 0.5 }),
    lineSearch: weakWolfe({ sigma: 0.4, delta: 0.01 }),
    restart: ['powell', 'every-n'],
    gradientTolerance: 1e-3,
    norm: 'euclidean',
  });
  const flags =
    '--method dl:t=0.5 --line-search weak-wolfe:delta=0.01 --sigma 0.4 --restart powell,every-n --tolerance 1e-3 --norm euclidean';
  expect(await solved('extended-wood', '-n', '8', ...flags.split(' '))).toEqual({
    ...expected,
    x: [...expected.x],
  });
});

test('--memory and a memory parameter are the same', async () => {
  const problem = createProblem('tridia', 20);
  const counts = [0, 3].map((memory) => minimize(problem, problem.x0, { memory }).evaluations);
  expect((await solved('tridia', '-n', '20', '--memory', '0')).evaluations).toEqual(counts[0]);
  expect((await solved('tridia', '-n', '20', '-m', 'default:memory=3')).evaluations).toEqual(
    counts[1],
  );
});

test.each([
  ['--max-iterations', '2', 'max-iterations'],
  ['--max-evaluations', '3', 'max-evaluations'],
  ['--time-limit', '0.000001ms', 'time-limit'],
])('%s ends the run with exit code 1', async (flag, value, status) => {
  const { exitCode, json } = await cg('solve', 'tridia', flag, value, '--json');
  expect([exitCode, json().status]).toEqual([1, status]);
});

test.each([
  ['model.ts', 'export default { x0: [0], value: (x: Float64Array): number => (x[0] - 3) ** 2 };'],
  ['model.mjs', 'export const x0 = [0]; export default ([x]) => (x - 3) ** 2;'],
  ['model.js', 'export default { x0: [0], value: async (x) => (x[0] - 3) ** 2 };'],
  [
    'model.cjs',
    'module.exports = (n) => ({ x0: Array(n).fill(0), value: (x) => (x[0] - 3) ** 2 });',
  ],
])('the module %s is minimised', async (name, text) => {
  inFolder({ [name]: text });
  expect((await solved(name, '-n', '1')).x).toEqual(near([3]));
});

test("all five papers' methods fit the logistic regression to one optimum", async () => {
  const example = fileURLToPath(
    new URL('../../docs/examples/logistic-regression.ts', import.meta.url),
  );
  for (const method of ['oki1', 'ahmed-shareef', 'nbn', 'tm', 'jarjis-chilmeran']) {
    // The optimum by Newton's method, with the exact Hessian.
    expect(await solved(example, '--method', method), method).toMatchObject({
      converged: true,
      value: expect.closeTo(24.0546623402, 8),
      x: near([-14.430758, -0.394433, -0.513277, 2.930751, 2.417032], 3),
    });
  }
});

test.each(['x.txt', 'x.json'])('%s from --out is read back exactly by --x0', async (file) => {
  inFolder();
  const first = await solved('tridia', '-n', '5', '--out', file, '--trace', 'trace.csv');
  expect(await solved('tridia', '--x0', file, '--tolerance', '1e-6')).toMatchObject({
    x: first.x,
    iterations: 0,
  });
  const lines = readFileSync('trace.csv', 'utf8').trimEnd().split('\n');
  expect(lines[0]).toBe('iteration,value,gradient_norm,step_size');
  expect(lines.at(-1)).toContain(`${first.iterations},${first.value},${first.gradientNorm},`);
});

test('a run that fails leaves the files of an earlier one as they were', async () => {
  inFolder({
    'x.txt': '7\n',
    'bad.mjs': 'export default { x0: [0], value() {\nthrow new Error("no value"); } };',
  });
  await expectRefusal(
    ['solve', 'bad.mjs', '--out', 'x.txt', '--trace', 't.csv'],
    'bad.mjs threw at line 2: no value',
  );
  expect(readdirSync('.')).toEqual(['bad.mjs', 'x.txt']);
  expect(readFileSync('x.txt', 'utf8')).toBe('7\n');
});

test.runIf(existsSync('/dev/full'))(
  'the result is printed although it cannot be saved',
  async () => {
    const { exitCode, json, stderr } = await cg('solve', '(x-2)^2', '--out', '/dev/full', '--json');
    expect([exitCode, json().x]).toEqual([2, near([2])]);
    expect(stderr).toContain('no space left');
  },
);

test.each([
  ['extended-rosenbrok', 'Did you mean extended-rosenbrock?'],
  ['extended-wood -n 5', 'multiple of 4'],
  ['tridia -n 0', '-n must be'],
  ['sum(i,1,n,x[i]^2) -n 1e9', 'n may be at most'],
  ['missing.ts', 'There is no file missing.ts'],
  ['data.csv', 'not a .js or .ts module'],
  ['tridia --line-search armjo', 'Did you mean armijo?'],
  ['tridia --sigma 2', 'sigma must be between 0 and 1'],
  ['tridia --restart none,powell', '--restart must be'],
  ['tridia --method hs --memory 3', 'memory'],
  ['tridia --time-limit soon', '--time-limit must be a time'],
  ['tridia --out no/x.txt', 'there is no folder no'],
  ['tridia --out .', 'not a folder'],
  ['tridia --out model.ts', 'name for code'],
])('cg solve %s is refused', (args, cause) => expectRefusal(['solve', ...args.split(' ')], cause));

test.skipIf(process.platform === 'win32')(
  "Ctrl-C prints the best point, and a module's log stays off stdout",
  async () => {
    inFolder({
      'endless.mjs': `let calls = 0;
      export default { x0: [1], valueAndGradient(x, g) {
        if (++calls === 3) console.log('under way');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        g[0] = -1 / x[0] ** 2;
        return 1 / x[0];
      } };`,
    });
    const child = spawn(process.execPath, [
      bin,
      'solve',
      'endless.mjs',
      '--tolerance',
      '0',
      '--json',
    ]);
    const stdout = child.stdout.toArray();
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect((await once(child, 'exit'))[0]).toBe(1);
    const { status, x, value } = JSON.parse((await stdout).join(''));
    expect([status, value]).toEqual(['aborted', 1 / x[0]]);
    expect(value).toBeLessThan(1);
  },
);

test('solving loads nothing that draws, transpiles or runs threads', () => {
  inFolder({
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));`,
    'spy.mjs': `(await import('node:module')).register('./hooks.mjs', import.meta.url);`,
  });
  const args = ['--import', './spy.mjs', bin, 'solve', 'tridia', '-n', '4', '--method', 'oki1'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stderr).toContain('/solver/dist/');
  expect(stderr).not.toMatch(/\/(vega|pdfkit|@resvg|jiti|piscina|valibot)\/|\/profiles\/dist\//);
});
