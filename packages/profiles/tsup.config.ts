import { buildSync } from 'esbuild';
import shared from '../../tooling/config/tsup.config.ts';

// report.html carries its script as text, so the page is bundled first and compiled in as a string.
const page = buildSync({
  entryPoints: ['src/page/main.ts'],
  bundle: true,
  minify: true,
  target: 'es2022',
  write: false,
});

export default {
  ...shared,
  // Both entry points must share one ResultsError, in CommonJS too.
  splitting: true,
  define: { PAGE_SCRIPT: JSON.stringify(page.outputFiles[0].text) },
};
