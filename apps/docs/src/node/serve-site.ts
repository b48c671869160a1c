import { join } from 'node:path';
import { serveSite } from './serve.ts';
import { base, siteFolder } from './workspace.ts';

const { url } = await serveSite(join(siteFolder, 'dist'), { base, port: 4173 });
console.log(`The site is at ${url}. Stop it with Ctrl-C.`);
