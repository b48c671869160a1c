import hex from '../build/kernels.wasm';
import type { Workspace } from './workspace.ts';

/** The exports of assembly/kernels.ts. */
export type Kernels = Record<
  Exclude<keyof Workspace, 'kernels' | 'vector' | 'release'>,
  (...args: number[]) => number
>;

/** A WebAssembly memory with the kernels bound to it. It never grows, so its views stay valid. */
export interface Arena {
  readonly buffer: ArrayBuffer;
  readonly kernels: Kernels;
}

const PAGE = 65536;
/** One arena up to this size is kept between solves, since making one costs more than a small solve. */
const KEPT_BYTES = 64 * 2 ** 20;

/** `null` once compiling has failed: a page's policy should be tried, and reported, only once. */
let compiled: WebAssembly.Module | null | undefined;
let idle: Arena | undefined;
/** An engine collects all garbage before it refuses a memory, so a refusal is slow to repeat. */
let refusedBytes = Infinity;
let requestsToSkip = 0;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(
      Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16)),
    );
  } catch {
    return null;
  }
}

/** An arena for one user alone, or nothing where WebAssembly cannot serve. */
export function acquireArena(bytes: number): Arena | undefined {
  const kept = idle;
  if (kept && kept.buffer.byteLength >= bytes) {
    idle = undefined;
    return kept;
  }
  if (compiled === undefined) compiled = compile();
  if (!compiled || bytes > PAGE * PAGE) return undefined;
  if (bytes >= refusedBytes && requestsToSkip-- > 0) return undefined;
  try {
    const pages = Math.ceil(bytes / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { buffer: memory.buffer, kernels: exports as Kernels };
  } catch {
    refusedBytes = bytes;
    requestsToSkip = 1000;
    return undefined;
  }
}

export function releaseArena(arena: Arena): void {
  const bytes = arena.buffer.byteLength;
  if (bytes <= KEPT_BYTES && bytes > (idle?.buffer.byteLength ?? 0)) idle = arena;
}
