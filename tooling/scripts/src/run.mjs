// The root scripts. Each works in a fresh clone with only Node and npm.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, install, root, tool } from './workspace.mjs';

const callerFolder = process.env.INIT_CWD ?? process.cwd();

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const tasks = {
  async start(args) {
    build();
    // The command runs in this process, so that Ctrl-C and the exit code are its own.
    const command = join(root, 'apps/cli/dist/cg.js');
    process.chdir(callerFolder);
    process.argv = [process.execPath, command, ...args];
    await import(pathToFileURL(command).href);
  },
  build(args) {
    tool('turbo', ['run', 'build', ...args]);
  },
  test(args) {
    build();
    tool('vitest', ['run', '--config', 'tooling/config/vitest.config.ts', ...args]);
  },
  'new-beta'(args) {
    build();
    tool('jiti', ['tooling/new-beta/src/main.ts', ...args]);
  },
  'test:new-beta'() {
    tool('jiti', ['tooling/new-beta/src/prove.ts']);
  },
  papers(args) {
    build();
    tool('jiti', ['tooling/scripts/src/paper-pages.ts', ...args]);
  },
  lint() {
    tool('eslint', ['--config', 'tooling/config/eslint.config.ts', '--max-warnings=0']);
    tool('prettier', ['--check', '.']);
    tool('jiti', ['tooling/scripts/src/check-imports.ts']);
  },
  format(args) {
    tool('prettier', ['--write', '--log-level=warn', ...(args.length ? args : ['.'])]);
  },
  typecheck(args) {
    tool('turbo', ['run', 'typecheck', '--output-logs=errors-only', ...args]);
  },
};

const [task, ...args] = process.argv.slice(2);
install();
// pnpm passes on the `--` that npm removes.
await tasks[task](args[0] === '--' ? args.slice(1) : args);
