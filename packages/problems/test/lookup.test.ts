import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import * as api from '../src/index.ts';

const { createProblem, fitDimension, problems, suites } = api;

describe('createProblem', () => {
  it('takes the fixed size, or 1000, when n is left out', () => {
    expect([createProblem('colville').n, createProblem('tridia').n]).toEqual([4, 1000]);
  });

  it('gives each instance a start of its own', () => {
    createProblem('booth').x0.fill(0);
    expect([...createProblem('booth').x0]).toEqual([10, 10]);
  });

  it.each([
    ['rosenbrock', 2, 'Did you mean extended-rosenbrock or generalized-rosenbrock?'],
    ['__proto__', 2, 'Unknown problem "__proto__"'],
    ['extended-wood', 10, 'it needs n ≥ 4, a multiple of 4. Try n = 8.'],
    ['bdqrtic', 4, 'it needs n ≥ 5. Try n = 5.'],
    ['booth', 3, 'it needs n = 2.'],
    ['power', 0, 'whole number'],
    ['power', 2.5, 'not 2.5'],
    ['power', NaN, 'not NaN'],
    ['power', '10', 'not "10" (string)'],
    ['power', 1e12, 'from 1 to 100000000'],
  ])('refuses %s with n = %s', (id, n, message) => {
    expect(() => createProblem(id, n as number)).toThrow(RangeError);
    expect(() => createProblem(id, n as number)).toThrow(message);
  });

  it('refuses a vector of the wrong length', () => {
    const { value, valueAndGradient } = createProblem('booth');
    expect(() => value([1, 2, 3])).toThrow('x has length 3');
    expect(() => valueAndGradient([1, 2], [0])).toThrow('g has length 1');
  });
});

it('fitDimension rounds down, keeps a fixed size, and has no answer below the least size', () => {
  expect(fitDimension('extended-powell', 1003)).toBe(1000);
  expect(fitDimension('colville', 2)).toBe(4);
  expect(fitDimension('cragglvy', 3)).toBeUndefined();
});

it('lists 86 scalable problems as the Andrei suite, and a part of them as the quick one', () => {
  expect(suites.andrei.problems).toEqual(problems.slice(0, 86).map(({ id }) => id));
  expect(suites.andrei.problems).toEqual(expect.arrayContaining(suites.quick.problems));
  expect(suites.all.problems).toHaveLength(100);
});

it('exports each problem under its id in camel case', () => {
  for (const problem of problems) {
    expect(api[problem.id.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]).toBe(problem);
  }
});

it('bundles only the problem that is imported', async () => {
  const built = fileURLToPath(new URL('../dist/index.js', import.meta.url));
  const entry = `export { extendedWood } from ${JSON.stringify(built)};`;
  const { output }: any = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : null),
        load: (id) => (id === '\0entry' ? entry : null),
      },
    ],
    build: {
      write: false,
      minify: false,
      rollupOptions: { input: 'entry', preserveEntrySignatures: 'strict' },
    },
  });
  expect(output[0].code.match(/id: "[^"]+"/g)).toEqual(['id: "extended-wood"']);
  expect(output[0].code).not.toMatch(/dixmaan/i);
});
