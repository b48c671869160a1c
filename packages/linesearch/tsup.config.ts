import { readdirSync } from 'node:fs';
import { compact } from '../../tooling/config/compact.ts';

const publicFiles = readdirSync('src').filter((name) => name !== 'step-guard.ts');

export default compact(...publicFiles.map((name) => `src/${name}`));
