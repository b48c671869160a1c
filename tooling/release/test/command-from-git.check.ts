import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, inject } from 'vitest';
import { testCommand } from './command.ts';
import { installProject, snapshotCheckout } from './outside.ts';

const at = (name: string) => join(inject('scratch'), name);

beforeAll(async () => {
  await snapshotCheckout(at('git-source'));
  const address = `git+${pathToFileURL(at('git-source'))}`;
  await installProject(at('git-project'), inject('emptyRegistry'), address);
});

testCommand(at('git-project/node_modules/.bin/cg'), at('git-work'));
