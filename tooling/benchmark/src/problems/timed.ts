// Each function stands alone, so that it can be copied from its text. peers/ has them in C and Python.

type Vector = Float64Array | number[];
export type Combined = (x: Vector, g: Vector) => number;

/** Extended Rosenbrock: a few multiplications for each variable. */
export function cheap(x: Vector, g: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i += 2) {
    const bend = x[i + 1] - x[i] * x[i];
    const gap = 1 - x[i];
    sum += 100 * bend * bend + gap * gap;
    g[i] = -400 * x[i] * bend - 2 * gap;
    g[i + 1] = 200 * bend;
  }
  return sum;
}

/** A ring of logistic losses: an exponential, a logarithm and a sine for each variable. */
export function costly(x: Vector, g: Vector): number {
  let sum = 0;
  let carry = 0;
  for (let i = 0; i < x.length; i++) {
    const rise = Math.exp(x[i] - 2 * x[i + 1 < x.length ? i + 1 : 0]);
    const gap = x[i] - Math.sin(i % 1000);
    sum += Math.log1p(rise) + 0.25 * gap * gap;
    g[i] = carry + rise / (1 + rise) + 0.5 * gap;
    carry = (-2 * rise) / (1 + rise);
  }
  g[0] += carry;
  return sum;
}

export function bowl(x: Vector, g: Vector): number {
  const a = x[0] - 3;
  const b = x[1] + 1;
  g[0] = 2 * a + b;
  g[1] = 8 * b + a;
  return a * a + 4 * b * b + a * b;
}

export function himmelblau(x: Vector, g: Vector): number {
  const a = x[0] * x[0] + x[1] - 11;
  const b = x[0] + x[1] * x[1] - 7;
  g[0] = 4 * a * x[0] + 2 * b;
  g[1] = 2 * a + 4 * b * x[1];
  return a * a + b * b;
}

export function start(n: number): number[] {
  return Array.from({ length: n }, (_, i) => (i % 2 ? 1 : -1.2));
}

/** A copy for one solver, which the engine tunes to that solver's kind of array alone. */
export function copyOf(objective: Combined): Combined {
  return new Function(`return ${objective}`)();
}
