import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { fromPackage } from './paths.ts';

/** The bytes of these exports and the rule OKI1, bundled, minified and gzipped. */
export function bundleSize(solverExports: string): number {
  const contents = `export ${solverExports} from '@cg/solver'; export { oki1 } from '@cg/beta-oki1';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fromPackage('') },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
