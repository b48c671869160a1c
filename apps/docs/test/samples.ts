import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { siteFolder } from '../src/node/workspace.ts';

/** A fenced block that is run, or that is a file for other blocks: ```ts [name.ts] */
export interface Block {
  file: string;
  /** Of the fence, from 1. */
  line: number;
  text: string;
  isCode: boolean;
}

const EXTENSIONS: Record<string, string | undefined> = {
  ts: 'ts',
  typescript: 'ts',
  js: 'js',
  javascript: 'js',
};

export function blocksOf(markdown: string): Block[] {
  return new MarkdownIt().parse(markdown, {}).flatMap(({ type, info, content, map }) => {
    const extension = EXTENSIONS[/^\w*/.exec(info)![0]];
    const name = /\[([\w-]+\.\w+)\]/.exec(info)?.[1];
    if (type !== 'fence' || !(extension ?? name)) return [];
    const line = map![0] + 1;
    return { file: name ?? `line-${line}.${extension}`, line, text: content, isCode: !!extension };
  });
}

/** Each written page that has code, by its path in the site. */
export function pagesWithCode(): [page: string, blocks: Block[]][] {
  const markdownIn = (folder: string): string[] =>
    readdirSync(join(siteFolder, folder), { withFileTypes: true }).flatMap((entry) => {
      if (/^(\..*|node_modules|dist|api|generated)$/.test(entry.name)) return [];
      const path = join(folder, entry.name);
      return entry.isDirectory() ? markdownIn(path) : path.endsWith('.md') ? path : [];
    });
  return markdownIn('')
    .map((page): [string, Block[]] => [
      page,
      blocksOf(readFileSync(join(siteFolder, page), 'utf8')),
    ])
    .filter(([, blocks]) => blocks.some(({ isCode }) => isCode));
}

/** Turns `console.log(x); // → text` into a check that the line is reached, and prints that text. */
export function withChecks(code: string): string {
  const promised: string[] = [];
  const checked = code.replace(/console\.log(\(.*\);) *\/\/ → (.*)$/gm, (_, call, text) => {
    return `printed(${promised.push(text.trim()) - 1})${call}`;
  });
  if (checked.includes('// →')) throw new Error('`// →` must follow a one-line console.log(…);');
  const prelude = `
    import { format as formatPrinted } from 'node:util';
    const promised = ${JSON.stringify(promised)};
    const unreached = new Set(promised.keys());
    const printed = (i) => (...values) => {
      const text = formatPrinted(...values);
      if (text !== promised[i]) throw new Error('Promised ' + promised[i] + ', but printed ' + text);
      unreached.delete(i);
    };
    process.on('exit', (code) => {
      for (const i of code ? [] : unreached) throw new Error('Never printed ' + promised[i]);
    });`;
  return prelude.replace(/\n\s*/g, '') + checked;
}
