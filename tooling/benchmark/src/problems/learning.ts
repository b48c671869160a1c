import { accumulating, seeded, vector, type Case } from './case.ts';

/** A loss and its slope, at a prediction for a target. */
type Loss = (prediction: number, target: number) => [value: number, slope: number];

const LOSSES: Record<string, Loss> = {
  ridge: (p, t) => [0.5 * (p - t) ** 2, p - t],
  robust: (p, t) => [Math.hypot(0.1, p - t), (p - t) / Math.hypot(0.1, p - t)],
  logistic(p, t) {
    const margin = Math.sign(t) * p;
    const value = Math.max(-margin, 0) + Math.log1p(Math.exp(-Math.abs(margin)));
    return [value, -Math.sign(t) / (1 + Math.exp(margin))];
  },
};

/** Correlated features, whose units spread over this many decades. */
function regression(loss: string, n: number, decades: number, seed: number): Case {
  const random = seeded(seed);
  const units = vector(n, () => 10 ** (decades * (random.uniform() - 0.5)));
  const truth = units.map((unit) => random.normal() / unit / Math.sqrt(n));
  const dot = (row: Float64Array, x: Float64Array): number => {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += row[j] * x[j];
    return sum;
  };
  const rows = Array.from({ length: 3 * n }, () => {
    let level = random.normal();
    return units.map((unit) => unit * (0.5 + (level = 0.9 * level + 0.4 * random.normal())));
  });
  const targets = rows.map((row) => dot(row, truth) + 0.5 * random.normal());

  return accumulating(`${loss}-${n}-${decades}`, new Float64Array(n), (x, g) => {
    let sum = 0.05 * dot(x, x);
    for (let j = 0; j < n; j++) g[j] += 0.1 * x[j];
    rows.forEach((row, i) => {
      const [value, slope] = LOSSES[loss](dot(row, x), targets[i]);
      sum += value;
      for (let j = 0; j < n; j++) g[j] += slope * row[j];
    });
    return sum;
  });
}

/** Completes a noisy matrix of low rank from a third of its entries. */
function factorisation(side: number, rank: number, seed: number): Case {
  const random = seeded(seed);
  const n = 2 * side * rank;
  const truth = vector(n, (i) => random.normal() / (1 + (i % rank)));
  const entry = (x: Float64Array, u: number, v: number): number => {
    let sum = 0;
    for (let k = 0; k < rank; k++) sum += x[u + k] * x[v + k];
    return sum;
  };
  const seen = Array.from({ length: Math.floor((side * side) / 3) }, () => {
    const [u, v] = [0, side].map((first) => rank * (first + Math.floor(side * random.uniform())));
    return [u, v, entry(truth, u, v) + 0.02 * random.normal()];
  });
  return accumulating(
    `factorisation-${n}`,
    vector(n, () => 0.1 * random.normal()),
    (x, g) => {
      let sum = 0;
      for (let j = 0; j < n; j++) {
        sum += 0.005 * x[j] ** 2;
        g[j] += 0.01 * x[j];
      }
      for (const [u, v, target] of seen) {
        const residual = entry(x, u, v) - target;
        sum += 0.5 * residual ** 2;
        for (let k = 0; k < rank; k++) {
          g[u + k] += residual * x[v + k];
          g[v + k] += residual * x[u + k];
        }
      }
      return sum;
    },
  );
}

/** One hidden layer of tanh units, fitted to a wave. */
function network(units: number, seed: number): Case {
  const random = seeded(seed);
  const hidden = new Float64Array(units);
  return accumulating(`network-${3 * units}`, vector(3 * units, random.normal), (x, g) => {
    let sum = 0;
    for (let j = 0; j < x.length; j++) {
      sum += 5e-4 * x[j] ** 2;
      g[j] += 1e-3 * x[j];
    }
    for (let t = -2; t <= 2; t += 0.125) {
      let residual = -Math.sin(3 * t) - 0.3 * t;
      for (let k = 0; k < units; k++) {
        residual += x[3 * k] * (hidden[k] = Math.tanh(x[3 * k + 1] * t + x[3 * k + 2]));
      }
      sum += 0.5 * residual ** 2;
      for (let k = 0; k < units; k++) {
        const inner = residual * x[3 * k] * (1 - hidden[k] ** 2);
        g[3 * k] += residual * hidden[k];
        g[3 * k + 1] += inner * t;
        g[3 * k + 2] += inner;
      }
    }
    return sum;
  });
}

/** Regularised regression and other models of data. */
export function learning(seed = 1): Case[] {
  const regressions = Object.keys(LOSSES).flatMap((loss) =>
    [30, 150].flatMap((n) => [0, 1.5, 3].map((decades) => regression(loss, n, decades, seed++))),
  );
  return [
    ...regressions,
    factorisation(60, 4, seed),
    factorisation(100, 5, seed),
    network(8, seed),
    network(30, seed),
  ];
}
