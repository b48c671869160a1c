import { expect, test } from 'vitest';
import { cg, expectRefusal } from './cg.ts';

test('with no arguments the help is printed', async () => {
  expect(await cg()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Usage: cg') });
});

test.each([
  [['lisst'], 'Did you mean list?'],
  [['list', 'methods', '--jsn'], 'Did you mean --json?'],
  [['list', 'method'], 'Did you mean methods?'],
  [['list'], 'line-searches'],
  [['solve', 'x^2', '--tol', '1'], 'Did you mean --tolerance?'],
  [['solve', 'x^2', '+', 'y^2'], 'in quotes'],
])('cg %j is refused in one line', expectRefusal);
