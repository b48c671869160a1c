// Runs the generator in a scratch copy of the repository, as a new user would, and checks the result.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { root } from '../../scripts/src/workspace.mjs';

const UNTRACKED = ['.git', '.turbo', 'node_modules', 'dist', 'coverage', 'cache', '.temp'];
const scratch = mkdtempSync(join(tmpdir(), 'cg-new-beta-'));

// On Windows `npm` is a batch file, which only a shell can start, so its script is run instead.
const [program, ...npmScript] =
  process.platform === 'win32'
    ? [process.execPath, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')]
    : ['npm'];

/** Runs npm in the copy, and gives what it printed. */
function npm(...args: string[]): string {
  console.log(`npm ${args.join(' ')}`);
  const { status, stdout, error } = spawnSync(program, [...npmScript, '--silent', ...args], {
    cwd: scratch,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  assert.ifError(error);
  assert.equal(status, 0, stdout);
  return stdout;
}

/** The content of every source file of the copy, by path. */
function snapshot(folder = ''): [path: string, content: string][] {
  return readdirSync(join(scratch, folder), { withFileTypes: true })
    .filter(({ name }) => !UNTRACKED.includes(name))
    .flatMap((entry) => {
      const path = `${folder}${entry.name}`;
      return entry.isDirectory()
        ? snapshot(`${path}/`)
        : [[path, readFileSync(join(scratch, path), 'latin1')]];
    });
}

function prove(): void {
  cpSync(root, scratch, {
    recursive: true,
    filter: (path) => path === root || !UNTRACKED.includes(basename(path)),
  });
  // What has been built here need not be built again there.
  const cache = '.turbo/cache';
  if (existsSync(join(root, cache)))
    cpSync(join(root, cache), join(scratch, cache), { recursive: true });
  const before = new Map(snapshot());
  npm('run', 'new-beta', '--', 'proof-starter');
  npm('run', 'new-beta', '--', 'proof-typed', 'dot(g, m*y) / dot(m*y, s); m = norm(d); along = s');
  const isOwn = (path: string): boolean => /^(packages|\.changeset)\/beta-proof-/.test(path);
  const edited = snapshot().filter(
    ([path, content]) => before.get(path) !== content && !isOwn(path),
  );
  assert.deepEqual(
    edited.map(([path]) => path),
    ['pnpm-lock.yaml'],
  );

  npm('run', 'lint');
  npm('run', 'typecheck', '--', '--filter=@cg/beta-proof-*');
  const tested = npm('test', '--', '--reporter=verbose');
  const listed = npm('start', '--', 'list', 'methods');
  npm(
    'start',
    '--',
    'bench',
    '--methods',
    'proof-starter,proof-typed,hs',
    '--problems',
    'extended-rosenbrock',
    '--dims',
    '10',
    '--jobs',
    '2',
    '--out',
    'results',
  );
  const result = (file: string): string => readFileSync(join(scratch, 'results', file), 'utf8');
  for (const name of ['proof-starter', 'proof-typed']) {
    assert.ok(tested.includes(`${name}.test.ts`), `npm test did not run the tests of ${name}`);
    assert.ok(listed.includes(name), `cg list does not show ${name}`);
    assert.ok(
      result('results.csv').includes(`,${name},converged,`),
      `${name} did not converge in cg bench`,
    );
  }
  assert.match(result('report.html'), /proof-typed and hs are equivalent/);
  const { equivalentTo } = JSON.parse(npm('start', '--', 'check', 'proof-typed', '--json'));
  assert.deepEqual(equivalentTo[0], { id: 'hs', relation: 'identical' });
  console.log('A new rule builds, passes the tests, and is found by list, bench and check.');
}

try {
  prove();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
