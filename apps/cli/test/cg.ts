import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { main } from '../src/main.ts';

/** The built command, for tests in which a process of its own is the point. */
export const bin = fileURLToPath(new URL('../dist/cg.js', import.meta.url));

/** Runs `cg` in this process. */
export async function cg(...args: string[]) {
  const written = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      written[name] += text;
      return true;
    }),
  );
  try {
    const exitCode = await main(args);
    return { exitCode, ...written, json: () => JSON.parse(written.stdout) };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

/** Makes a folder with these files, which is the working folder until the test ends. */
export function inFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cg test ')));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const previous = process.cwd();
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(previous);
    rmSync(folder, { recursive: true, force: true });
  });
  return folder;
}

/** Expects exit code 2, nothing on stdout, and one line on stderr that names the cause. */
export async function expectRefusal(args: string[], cause: string) {
  const { exitCode, stdout, stderr } = await cg(...args);
  expect(stderr).toContain(cause);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: '' });
}

/** Rules as users have them: in lone files, and in a package that they have installed. */
export const userRules = {
  'lone.ts': `import { defineBeta, type BetaRule } from '@cg/betas';
    const rule: BetaRule = defineBeta({ id: 'lone', parameters: { t: 0.5 },
      beta: ({ g, d, y, dot }, { t }) => (t * dot(g, y)) / dot(d, y) });
    export default rule;`,
  'two.mjs': `import { defineBeta } from '@cg/betas';
    export const [a, b] = ['first', 'second'].map((id) => defineBeta({ id, beta: () => 0 }));`,
  'node_modules/cg-beta-theirs/package.json': JSON.stringify({
    name: 'cg-beta-theirs',
    keywords: ['cg-beta'],
    exports: { import: './index.mjs' },
  }),
  'node_modules/cg-beta-theirs/index.mjs': `import { defineBeta } from '@cg/betas';
    export const theirs = defineBeta({ id: 'theirs', beta: ({ g, d, y, dot }) => dot(g, g) / dot(d, y) });`,
};
