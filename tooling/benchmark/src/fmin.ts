import 'fmin/build/fmin.js';
import type { Combined } from './problems/timed.ts';

interface Fmin {
  conjugateGradient(
    f: Combined,
    x0: number[],
    options?: { maxIterations: number },
  ): { fxprime: number[] };
}

/** The package exports nothing: importing it sets a global. */
export const { fmin } = globalThis as unknown as { fmin: Fmin };
