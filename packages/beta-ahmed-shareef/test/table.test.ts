import { expect, test } from 'vitest';
import { table } from '../src/table.ts';

test('the columns of Table 1 add up to the sums in the README, not to the printed totals', () => {
  const sums = table?.columns.map((_, column) =>
    table?.rows.reduce((sum, row) => sum + Number(row[2 + column]), 0),
  );
  expect(sums).toEqual([1274, 3637, 1723, 5321, 1971, 6503]);
  expect(sums).not.toEqual(table?.totals);
});
