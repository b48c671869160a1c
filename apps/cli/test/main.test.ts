import { expect, test } from 'vitest';
import { cg } from './cg.ts';

test('with no arguments the help is printed', async () => {
  expect(await cg()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Usage: cg') });
});

test.each([
  [['lisst'], 'Did you mean list?'],
  [['list', 'methods', '--jsn'], 'Did you mean --json?'],
  [['list', 'method'], 'Did you mean methods?'],
  [['list'], 'what'],
])('cg %j is refused in one line', async (args, cause) => {
  const { exitCode, stdout, stderr } = await cg(...args);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^error: .*\n$/);
});
