import type { Graph } from './graph-layout.ts';

/** Stress has a term for each pair of nodes, so its cost grows with their square. */
const MOST_NODES = 1000;
const MOST_EDGES = 20_000;

/** A graph from pairs of names, numbered in the order in which they first appear. */
function named(pairs: unknown[][]): Graph {
  const numbers = new Map<string, number>();
  const number = (name: unknown): number =>
    numbers.get(String(name)) ?? numbers.set(String(name), numbers.size).size - 1;
  const edges = pairs.map(([a, b]): [number, number] => [number(a), number(b)]);
  return { nodes: numbers.size, edges };
}

/** A file's text. Windows may save it as UTF-16, and then marks it so. */
export function decode(bytes: Uint8Array): string {
  const marked = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return new TextDecoder(marked).decode(bytes);
}

/**
 * One edge a line: two names, with a comma, semicolon, tab or spaces between. `#` starts a comment
 * line, and a heading of `source, target` or `from, to` is skipped.
 */
export function parseEdges(text: string): Graph {
  const pairs = text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const line = raw.trim();
    if (/^(#|[,;\s]*$)/.test(line)) return [];
    const names = line.split(/[,;\t]/.test(line) ? /[,;\t]/ : /\s+/).map((name) => name.trim());
    const given = names.filter(Boolean).map((name) => name.replace(/^"(.*)"$/, '$1'));
    if (given.length === 2) return [given];
    throw new RangeError(`Line ${index + 1} must have two names, but has ${given.length}.`);
  });
  if (/^(source,target|from,to)$/i.test(String(pairs[0]))) pairs.shift();
  const graph = named(pairs);
  if (graph.nodes < 2 || graph.nodes > MOST_NODES || pairs.length > MOST_EDGES) {
    throw new RangeError(
      `A graph must have 2 to ${MOST_NODES} nodes and at most ${MOST_EDGES} edges, ` +
        `but this one has ${graph.nodes} and ${pairs.length}.`,
    );
  }
  return graph;
}

/** A net of squares. With `wrap`, its opposite sides are joined. */
export function grid(rows: number, columns: number, wrap = false): Graph {
  const pairs = Array.from({ length: rows * columns }, (_, node) => {
    const [i, j] = [Math.floor(node / columns), node % columns];
    return [
      ...(wrap || j + 1 < columns ? [[node, i * columns + ((j + 1) % columns)]] : []),
      ...(wrap || i + 1 < rows ? [[node, ((i + 1) % rows) * columns + j]] : []),
    ];
  });
  return named(pairs.flat());
}

export function binaryTree(depth: number): Graph {
  return named(Array.from({ length: 2 ** depth - 2 }, (_, i) => [i >> 1, i + 1]));
}

export function sierpinski(depth: number): Graph {
  const triangle = (x: number, y: number, side: number): string[][] => {
    const corners = [
      [x, y],
      [x + Math.ceil(side / 2), y],
      [x, y + Math.ceil(side / 2)],
    ];
    if (side > 1) return corners.flatMap(([a, b]) => triangle(a, b, side / 2));
    return corners.map((corner, i) => [String(corner), String(corners[(i + 1) % 3])]);
  };
  return named(triangle(0, 0, 2 ** depth));
}

/** The layout, fitted to a square of 100 units: one SVG path for the edges, and one for the nodes. */
export function drawing({ edges }: Graph, p: ArrayLike<number>): { edges: string; nodes: string } {
  const axes = [0, 1].map((axis) => Array.from(p).filter((_, i) => i % 2 === axis));
  const spans = axes.map((values) => [Math.min(...values), Math.max(...values)]);
  const scale = 92 / (Math.max(...spans.map(([low, high]) => high - low)) || 1);
  const place = (node: number): string[] =>
    spans.map(([low, high], axis) =>
      (50 + scale * (axes[axis][node] - (low + high) / 2)).toFixed(2),
    );
  return {
    edges: edges.map(([a, b]) => `M${place(a)}L${place(b)}`).join(''),
    nodes: axes[0].map((_, node) => `M${place(node)}h0`).join(''),
  };
}
