// `npm run pack -- <folder>`
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tool } from '../../scripts/src/workspace.mjs';
import { publicPackages } from './packages.mjs';

const args = process.argv.slice(2);
if (args.length !== 1 || /^(-|$)/.test(args[0])) {
  console.error('Usage: npm run pack -- <folder>');
  process.exit(2);
}
const destination = resolve(args[0]);
try {
  mkdirSync(destination, { recursive: true });
} catch (error) {
  console.error(`Cannot make the folder ${destination}: ${(error as Error).message}`);
  process.exit(2);
}

// pnpm turns each `workspace:` range into a version, and adds the root's licence.
const manifests = publicPackages().map(({ manifest }) => manifest);
const filters = manifests.map(({ name }) => `--filter=${name}`);
tool('pnpm', [...filters, 'pack', '--pack-destination', destination], { stdio: 'pipe' });
for (const { name, version } of manifests) {
  console.log(join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`));
}
