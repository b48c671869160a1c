// Reruns every paper's experiment, and writes the results into apps/docs/papers.
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from './workspace.mjs';

/** The parts of `cg reproduce --json` that the pages show. */
interface Paper {
  paper: string;
  title: string;
  folder: string;
  summary: string;
  instances: number;
  claims: { verdict: string }[];
  figures: { name: string; caption: string }[];
  sensitivity: { summary: string; choices: { findings: { verdict: string }[] }[] };
}

const PAGES = join(root, 'apps/docs/papers');
const START = '<!-- Written by `npm run papers`, down to the end mark. -->';
const END = '<!-- End of what `npm run papers` writes. -->';
const CELL_TABLES = ['iterations', 'value-evaluations', 'gradient-evaluations', 'time'].map(
  (cost) => `paper-${cost}`,
);

const escape = (text: string): string => text.replace(/[\\`*_[\]|~$<{]/g, '\\$&');

function reproduceAll(out: string): Paper[] {
  const args = [
    join(root, 'apps/cli/dist/cg.js'),
    'reproduce',
    'all',
    '--sensitivity',
    '--json',
    '--out',
    out,
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) {
    console.error(
      `The pages are as they were. To go on from the stored runs: npm run papers -- ${out}`,
    );
    process.exit(status ?? 1);
  }
  return JSON.parse(stdout).papers;
}

function machineOf({ folder }: Paper): string {
  const { cpu, cores, node } = JSON.parse(
    readFileSync(join(folder, 'campaign.json'), 'utf8'),
  ).machine;
  return escape(`${cpu}, ${cores} cores, Node ${node}`);
}

function resultsOf(paper: Paper): string[] {
  const table = (name: string): string[] => {
    const file = join(paper.folder, 'tables', `${name}.md`);
    return existsSync(file) ? [readFileSync(file, 'utf8')] : [];
  };
  const folded = (title: string, ...names: string[]): string[] => {
    const tables = names.flatMap(table);
    return tables.length > 0 ? [`::: details ${title}`, ...tables, ':::'] : [];
  };
  const figures = paper.figures.map(({ name, caption }) => {
    const file = `figures/${paper.paper}-${name}.svg`;
    copyFileSync(join(paper.folder, 'figures', `${name}.svg`), join(PAGES, file));
    return `${escape(caption)}\n\n![${escape(caption)}](./${file})`;
  });
  return [
    '## Result',
    `\`cg reproduce ${paper.paper} --sensitivity --out DIR\` ran ${paper.instances} instances (${machineOf(paper)}). **${escape(paper.summary)}** The [overview](./index.md#verdicts) says what a verdict means.`,
    ...table('claims'),
    ...table('paper-totals'),
    ...folded('The paper’s table beside ours, cell by cell', ...CELL_TABLES),
    '## What the paper leaves open',
    ...table('choices'),
    ...folded('The functions, sizes and starts', 'paper-problems'),
    '## Other choices and rivals',
    escape(paper.sensitivity.summary),
    ...table('sensitivity'),
    ...folded('Our figures under each other choice', 'sensitivity-figures'),
    ...table('other-rivals'),
    ...(figures.length > 0 ? ['## The paper’s figures, redrawn', ...figures] : []),
  ];
}

function overviewOf(papers: Paper[]): string[] {
  const rows = papers.map(({ paper, title, instances, summary, claims, sensitivity }) => {
    const steady = claims.filter(({ verdict }, i) =>
      sensitivity.choices.every(({ findings }) => findings[i].verdict === verdict),
    );
    const link = `[${escape(title)}](./${paper}.md)`;
    return [link, instances, escape(summary), `${steady.length} of ${claims.length}`];
  });
  const header = ['Paper', 'Instances', 'Result', 'Verdicts that survive every other choice'];
  const rule = [':--', '--:', ':--', '--:'];
  return [[header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}

/** Replaces the marked part of a page. A page without one gets it at its end. */
async function writePage(name: string, title: string, blocks: string[]): Promise<void> {
  const file = join(PAGES, `${name}.md`);
  const page = existsSync(file) ? readFileSync(file, 'utf8') : `# ${escape(title)}`;
  const [[before], [, after = '']] = [page.split(START), page.split(END)];
  const text = [before, START, ...blocks, END, after].join('\n\n');
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}

const [kept] = process.argv.slice(2);
const out = kept
  ? resolve(process.env.INIT_CWD ?? '', kept)
  : mkdtempSync(join(tmpdir(), 'cg-papers-'));
const papers = reproduceAll(out);
rmSync(join(PAGES, 'figures'), { recursive: true, force: true });
mkdirSync(join(PAGES, 'figures'), { recursive: true });
for (const paper of papers) await writePage(paper.paper, paper.title, resultsOf(paper));
await writePage('index', 'The papers', overviewOf(papers));
if (!kept) rmSync(out, { recursive: true });
console.log(`Wrote the results of ${papers.length} papers into apps/docs/papers.`);
