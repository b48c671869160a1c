import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

interface Manifest {
  exports?: Record<string, unknown>;
  bin?: Record<string, string>;
  /** Entry points that are built but not exported, such as a worker's. */
  privateEntries?: string[];
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The manifest is the one list of entry points: `./dist/a/b.js` is built from `src/a/b.ts`. */
function entries(field: unknown): Record<string, string> {
  const built = JSON.stringify(field ?? '').matchAll(/\.\/dist\/([\w/-]+)\.js"/g);
  return Object.fromEntries([...built].map(([, name]) => [name, `src/${name}.ts`]));
}

const exported = entries(manifest.exports);
const isLibrary = Object.keys(exported).length > 0;

export default defineConfig({
  entry: { ...exported, ...entries(manifest.bin), ...entries(manifest.privateEntries) },
  format: isLibrary ? ['esm', 'cjs'] : ['esm'],
  dts: isLibrary && { entry: exported },
  target: 'es2022',
  shims: true,
  clean: true,
});
