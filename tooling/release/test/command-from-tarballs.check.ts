import { join } from 'node:path';
import { inject } from 'vitest';
import { testCommand } from './command.ts';

testCommand(
  join(inject('installed'), 'node_modules/.bin/cg'),
  join(inject('scratch'), 'tarball-work'),
);
