// Installs and builds the workspace. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

// turbo starts each task through the pnpm on PATH, which must be the pinned one.
process.env.PATH = `${join(root, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
process.env.TURBO_TELEMETRY_DISABLED = '1';

/** Set-up writes to stderr alone, so that stdout belongs to the command that the user asked for. */
const toStderr = /** @type {import('node:child_process').StdioOptions} */ (['ignore', 2, 2]);

/**
 * Runs a program, and exits with its status if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(program, args, options) {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.error) throw result.error;
  if (result.status === 0) return;
  // Output that was held back is shown after all, since it has the cause.
  process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  process.exit(result.status ?? 1);
}

/**
 * Runs the command of one of the root's dependencies, with no shell.
 * @param {string} name the package, such as `turbo`
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function tool(name, args, options) {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = typeof bin === 'string' ? bin : (bin[name] ?? Object.values(bin)[0]);
  run(process.execPath, [join(folder, script), ...args], options);
}

/** @returns {string[]} the folder of each workspace package, relative to the root */
export function packageFolders() {
  return ['packages', 'apps', 'tooling']
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, 'package.json')));
}

/** @returns {string} a digest of every file that decides what is installed */
function dependencyDigest() {
  const hash = createHash('sha256');
  const manifests = ['.', ...packageFolders()].map((folder) => `${folder}/package.json`);
  for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests]) {
    if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/**
 * Installs, unless the lock file and the manifests are as they were at the last install.
 * @param {string[]} flags for pnpm
 */
export function install(...flags) {
  const stamp = join(root, 'node_modules/.install-digest');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === dependencyDigest()) return;

  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const args = ['install', '--prod=false', '--config.confirmModulesPurge=false', ...flags];
  const viaNpm = ['exec', '--yes', `--package=${packageManager}`, '--', 'pnpm', ...args];
  const launcher = process.env.npm_execpath ?? '';
  if (basename(launcher) === 'npm-cli.js') {
    run(process.execPath, [launcher, ...viaNpm], { stdio: toStderr });
  } else {
    run('npm', viaNpm, { stdio: toStderr, shell: process.platform === 'win32' });
  }
  writeFileSync(stamp, dependencyDigest());
}

/**
 * Builds the packages and the command, where they changed. It is silent unless it fails.
 * @param {string[]} more other workspace packages to build
 */
export function build(...more) {
  if (!existsSync(join(root, 'apps/cli/dist'))) console.error('Building the packages…');
  const filters = ['./packages/*', '@cg/cli*', ...more].map((name) => `--filter=${name}`);
  tool('turbo', ['run', 'build', ...filters, '--output-logs=errors-only'], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}
