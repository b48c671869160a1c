import { contours } from 'd3-contour';
import { line, type Point, type View } from './geometry.ts';

const CELLS = 200;
const LEVELS = 16;

/**
 * The regions where f is below each of some levels, highest first, as SVG paths in a square of 100
 * units. The levels are spaced by the area below them, which suits a function of any scale.
 */
export function contourPaths(f: (point: Point) => number, { centre, reach }: View): string[] {
  // One more cell on each side keeps the regions' outer edges out of sight.
  const side = CELLS + 2;
  const offset = (cell: number): number => reach * ((2 * (cell - 0.5)) / CELLS - 1);
  const depths = Array.from({ length: side * side }, (_, i) => {
    const value = f([centre[0] + offset(i % side), centre[1] - offset(Math.floor(i / side))]);
    return Number.isFinite(value) ? -value : NaN;
  });
  const sorted = Float64Array.from(depths.filter(Number.isFinite)).sort().reverse();
  if (sorted.length === 0) return [];

  const levels = Array.from(
    { length: LEVELS },
    (_, k) => sorted[Math.floor(sorted.length * ((k + 0.6) / LEVELS) ** 2)],
  );
  const toSquare = ([x, y]: number[]): Point => [((x - 1) * 100) / CELLS, ((y - 1) * 100) / CELLS];
  return contours()
    .size([side, side])
    .thresholds([...new Set(levels)])(depths)
    .map(({ coordinates }) =>
      coordinates
        .flat()
        .map((ring) => `${line(ring.map(toSquare))}Z`)
        .join(''),
    );
}
