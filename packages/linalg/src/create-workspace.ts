import { JavaScriptWorkspace } from './javascript.ts';
import { createSimdWorkspace } from './simd.ts';
import type { Workspace } from './workspace.ts';

/** Below this length, calling into WebAssembly costs more than it saves. */
const SIMD_FROM = 32;

/**
 * Room for `capacity` vectors of length n. A vector takes physical memory only once it is written.
 * `prefer` defaults to the faster kernels. Where WebAssembly cannot serve, JavaScript does.
 */
export function createWorkspace(
  n: number,
  capacity: number,
  prefer: Workspace['kernels'] = n < SIMD_FROM ? 'javascript' : 'simd',
): Workspace {
  if (!(Number.isInteger(n) && n > 0 && Number.isInteger(capacity) && capacity > 0)) {
    throw new RangeError(`Expected a whole length and capacity from 1, but got ${n}, ${capacity}.`);
  }
  return (prefer === 'simd' && createSimdWorkspace(n, capacity)) || new JavaScriptWorkspace(n, 0);
}
