import { accumulating, seeded, vector, type Case } from './case.ts';

/** The energy density at a grid point. It writes its slopes by u, ∂u/∂x and ∂u/∂y. */
type Density = (u: number, ux: number, uy: number, cell: number, slopes: Float64Array) => number;

/** An energy summed over a square grid, whose rim is fixed. */
function field(
  id: string,
  side: number,
  rim: (x: number, y: number) => number,
  density: Density,
): Case {
  const width = side + 2;
  const h = 1 / (side + 1);
  const u = vector(width * width, (k) => rim(h * (k % width), h * Math.floor(k / width)));
  const du = new Float64Array(u.length);
  const slopes = new Float64Array(3);
  const place = (i: number): number => (Math.floor(i / side) + 1) * width + (i % side) + 1;
  const inner = Int32Array.from({ length: side * side }, (_, i) => place(i));

  return accumulating(`${id}-${side * side}`, new Float64Array(side * side), (x, g) => {
    for (let i = 0; i < x.length; i++) u[inner[i]] = x[i];
    du.fill(0);
    let sum = 0;
    for (let row = 0; row <= side; row++) {
      for (let k = row * width; k <= row * width + side; k++) {
        sum += density(u[k], (u[k + 1] - u[k]) / h, (u[k + width] - u[k]) / h, k, slopes);
        du[k] += slopes[0] - (slopes[1] + slopes[2]) / h;
        du[k + 1] += slopes[1] / h;
        du[k + width] += slopes[2] / h;
      }
    }
    for (let i = 0; i < x.length; i++) g[i] = h * du[inner[i]];
    return h * sum;
  });
}

function fieldsOf(side: number, seed: number): Case[] {
  const random = seeded(seed);
  const cells = (side + 2) ** 2;
  const stiffness = vector(cells, () => 10 ** (3 * random.uniform() - 1.5));
  const picture = vector(cells, (k) => +(k % (side + 2) > k / (side + 2)) + 0.2 * random.normal());
  const write = (slopes: Float64Array, u: number, ux: number, uy: number): void => {
    slopes[0] = u;
    slopes[1] = ux;
    slopes[2] = uy;
  };
  const area: Density = (_u, ux, uy, _cell, slopes) => {
    const root = Math.sqrt(1 + ux * ux + uy * uy);
    write(slopes, 0, ux / root, uy / root);
    return root;
  };
  const flat = (): number => 0;
  return [
    field('saddle-surface', side, (x, y) => 2 * ((x - 0.5) ** 2 - (y - 0.4) ** 2), area),
    field('wavy-surface', side, (x, y) => 0.4 * Math.sin(7 * x) * Math.cos(4 * y), area),
    field('combustion', side, flat, (u, ux, uy, _cell, slopes) => {
      write(slopes, -4 * Math.exp(u), ux, uy);
      return 0.5 * (ux * ux + uy * uy) - 4 * Math.exp(u);
    }),
    field('rough-diffusion', side, flat, (u, ux, uy, cell, slopes) => {
      write(slopes, -1, stiffness[cell] * ux, stiffness[cell] * uy);
      return 0.5 * stiffness[cell] * (ux * ux + uy * uy) - u;
    }),
    field('p-laplace', side, flat, (u, ux, uy, _cell, slopes) => {
      const squares = ux * ux + uy * uy;
      write(slopes, -5, squares * ux, squares * uy);
      return 0.25 * squares * squares - 5 * u;
    }),
    field('total-variation', side, flat, (u, ux, uy, cell, slopes) => {
      const root = Math.sqrt(0.01 + ux * ux + uy * uy);
      write(slopes, 200 * (u - picture[cell]), ux / root, uy / root);
      return 100 * (u - picture[cell]) ** 2 + root;
    }),
  ];
}

/** Minimal surfaces and other discretised energies, whose conditioning grows with the grid. */
export function fields(seed = 1): Case[] {
  return [30, 60].flatMap((side) => fieldsOf(side, seed));
}
