import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path from this package's folder. */
export function fromPackage(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** A new folder, which is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cg-benchmark-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
