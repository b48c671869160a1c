import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';
import { compact } from '../../tooling/config/compact.ts';

export default {
  ...compact('src/workspace.ts'),
  esbuildPlugins: [
    {
      name: 'wasm-as-hex',
      setup: (build) =>
        build.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
          contents: readFileSync(path, 'hex'),
          loader: 'text',
        })),
    },
  ],
} satisfies Options;
