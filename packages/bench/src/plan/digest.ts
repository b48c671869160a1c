import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A short fingerprint of plain data. */
export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`](\.\.?(?:\/[^'"`\n]*)?)['"`]/g;
const DATA_FILE = /['"`]([^'"`\n]{1,200}\.(?:csv|tsv|json|dat))['"`]/g;
const ENDINGS = ['', '.ts', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js'];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function filesNamedIn(file: string, text: string): string[] {
  const matches = [...text.matchAll(RELATIVE_IMPORT), ...text.matchAll(DATA_FILE)];
  return matches.flatMap(([, specifier]) => {
    const path = join(dirname(file), specifier);
    // TypeScript writes `./a.js` for a.ts.
    const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, 'ts')];
    return candidates.find(isFile) ?? [];
  });
}

/**
 * A fingerprint of a module with the local modules and data files that it names. Paths and line
 * endings do not count, so that a copy on another machine has the same one.
 */
export function moduleDigest(entry: string): string {
  const hash = createHash('sha256');
  const files = new Set([resolve(entry)]);
  for (const file of files) {
    const bytes = readFileSync(file);
    if (/\.[cm]?[jt]s$/i.test(file)) {
      const text = bytes.toString().replaceAll('\r\n', '\n');
      hash.update(text);
      for (const named of filesNamedIn(file, text)) files.add(named);
    } else {
      hash.update(bytes);
    }
  }
  return digest(hash.digest('hex'));
}
