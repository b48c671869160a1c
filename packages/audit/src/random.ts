import type { Vector } from './vectors.ts';

const MODULUS = 2 ** 31 - 1;

/** Park and Miller's generator, which gives the same numbers on every platform. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = 1 + (seed % (MODULUS - 1));
    // A small seed begins with small numbers.
    for (let i = 0; i < 3; i++) this.between(0, 1);
  }

  between(low: number, high: number): number {
    this.state = (this.state * 48271) % MODULUS;
    return low + ((high - low) * this.state) / MODULUS;
  }

  /** From 10^low to 10^high, evenly in the exponent. */
  magnitude(low: number, high = -low): number {
    return 10 ** this.between(low, high);
  }

  pick<T>(...choices: T[]): T {
    return choices[Math.floor(this.between(0, choices.length))];
  }

  vector(n: number): Vector {
    return Array.from({ length: n }, () => this.between(-1, 1));
  }
}
