import { expect, test } from 'vitest';
import { cg, expectRefusal } from './cg.ts';

test('with no arguments the help is printed', async () => {
  expect(await cg()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Usage: cg') });
});

test.each([
  [['lisst'], 'Did you mean list?'],
  [['list', 'methods', '--jsn'], 'Did you mean --json?'],
  [['list', 'method'], 'Did you mean methods?'],
  [['list'], 'what'],
])('cg %j is refused in one line', expectRefusal);
