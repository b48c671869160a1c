import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** The release check. Its files end in `.check.ts`, which keeps them out of `npm test`. */
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {
    include: ['test/*.check.ts'],
    globalSetup: 'test/set-up.ts',
    testTimeout: 900_000,
    hookTimeout: 900_000,
    // Verdaccio traps the signal that would end a forked worker.
    pool: 'threads',
    maxWorkers: '100%',
  },
});
