import { expect, it } from 'vitest';
import { curveStyle } from '../src/charts/styles.ts';
import { costTable, dataChart, formatPgfplots, performanceChart } from '../src/index.ts';
import { F, runsOf, times } from './runs.ts';

const table = costTable(runsOf({ A: [1, F], B: [2, 3], C: [8, 3] }, () => ({ n: 3 })));

it('draws each curve across the axis, past the last step or up to a given ratio', () => {
  const { domain, curves } = performanceChart(table);
  expect(domain[1]).toBeGreaterThan(8);
  expect(curves[2].points).toEqual([
    [1, 0.5],
    [8, 1],
    [domain[1], 1],
  ]);
  expect(performanceChart(table, { upTo: 4 }).curves[2].points).toEqual([
    [1, 0.5],
    [4, 0.5],
  ]);
  expect(dataChart(table).curves[0].points.slice(0, 2)).toEqual([
    [0.125, 0],
    [0.25, 0.5],
  ]);
});

it("keeps a method's style, but not its ratios, when another is hidden", () => {
  const [, curve] = performanceChart(table, { methods: ['B', 'C'] }).curves;
  expect(curve).toMatchObject({ name: 'C', style: 2 });
  expect(curve.points[1]).toEqual([4, 1]);
});

it('tells ten curves apart without their colours', () => {
  const markers = times(10, (i) => `${curveStyle(i).shape} ${curveStyle(i).filled}`);
  expect(new Set(markers).size).toBe(10);
});

it('draws a large table with few enough points for TeX, each of them on the profile', () => {
  const large = costTable(runsOf({ A: times(20_000, () => 1), B: times(20_000, (i) => i + 1) }));
  const { points } = performanceChart(large).curves[1];
  expect(points.length).toBeLessThan(1003);
  expect(points.slice(0, -1).filter(([ratio, share]) => share !== ratio / 20_000)).toEqual([]);
});

it('writes pgfplots steps on a log₂ axis', () => {
  const tex = formatPgfplots(performanceChart(table, { upTo: 4 }));
  expect(tex).toContain('xmode=log, log basis x=2, xmin=1, xmax=4');
  expect(tex).toMatch(/const plot.*coordinates \{\s+\(1,0.5\) \(2,1\) \(4,1\)/);
});
