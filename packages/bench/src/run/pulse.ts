/** What a thread is doing, which decides how long it may go without a sign of life. */
export const Phase = { waiting: 0, loading: 1, solving: 2, inRule: 3 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** A thread's signs of life, in shared memory: a thread in an endless loop can send no message. */
export class Pulse {
  private readonly cells: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(8)) {
    this.cells = new Int32Array(buffer);
  }

  beat(phase: Phase): void {
    Atomics.store(this.cells, 0, phase);
    Atomics.add(this.cells, 1, 1);
  }

  get phase(): Phase {
    return Atomics.load(this.cells, 0) as Phase;
  }

  get beats(): number {
    return Atomics.load(this.cells, 1);
  }
}
