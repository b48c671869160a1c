// npm run benchmark -- [section …] [--write]. `--write` puts the tables on the manual's page.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { rules } from '@cg/betas';
import { minimize } from '@cg/solver';
import { fromPackage } from './paths.ts';
import { catalogue } from './problems/variants.ts';
import { offCatalogue, onCatalogue, standIn } from './sections/counts.ts';
import { overhead } from './sections/overhead.ts';
import { smallSolves } from './sections/small.ts';
import { solveTimes } from './sections/solve-times.ts';
import { size, threads, tools } from './sections/tools.ts';
import { markdown, type Table } from './table.ts';

const SECTIONS: Record<string, () => Table> = {
  machine: () => [
    ['Processor', 'Cores', 'Node'],
    [cpus()[0]?.model ?? 'unknown', `${availableParallelism()}`, process.versions.node],
  ],
  small: smallSolves,
  cheap: () => solveTimes('cheap'),
  costly: () => solveTimes('costly'),
  overhead,
  size,
  tools,
  threads,
  catalogue: onCatalogue,
  'stand-in': standIn,
  'off-catalogue': offCatalogue,
};

/** Code that has seen one rule and one problem runs faster than it does in a real program. */
function warmUp(): void {
  for (const [k, problem] of [...catalogue(4), ...catalogue(100)].entries()) {
    for (const method of [undefined, rules[k % rules.length]]) {
      minimize(problem, problem.x0, { method, maxIterations: 200 });
    }
  }
}

function writeToPage(name: string, text: string): void {
  const page = fromPackage('../../apps/docs/guide/performance.md');
  const place = new RegExp(`(?<=<!-- ${name} -->\n\n)(\\|.*\n)+`);
  const before = readFileSync(page, 'utf8');
  if (!place.test(before)) throw new Error(`${page} has no table under <!-- ${name} -->.`);
  writeFileSync(
    page,
    before.replace(place, () => `${text}\n`),
  );
}

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== '--write');
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`Unknown section ${unknown}. Expected ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
warmUp();
for (const name of names.length ? names : Object.keys(SECTIONS)) {
  const text = markdown(SECTIONS[name]());
  console.log(`\n## ${name}\n\n${text}`);
  if (args.includes('--write')) writeToPage(name, text);
}
