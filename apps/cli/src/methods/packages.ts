import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { exports as resolveExports, type Package } from 'resolve.exports';

type Manifest = Package & {
  keywords?: unknown;
  dependencies?: object;
  devDependencies?: object;
  optionalDependencies?: object;
};

export interface InstalledPackage {
  name: string;
  folder: string;
  manifest: Manifest;
}

function readPackage(folder: string): InstalledPackage | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return { name: manifest.name ?? '', folder, manifest };
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The user's folder and those above it, then the same for this program. */
function searchRoots(): string[] {
  const here = dirname(fileURLToPath(import.meta.url));
  return [...new Set([...ancestors(process.cwd()), ...ancestors(here)])];
}

/** Folders under `root` that may hold a package of rules. Reading all of node_modules is too slow. */
function candidateFolders(root: string): string[] {
  const modules = join(root, 'node_modules');
  const { dependencies, devDependencies, optionalDependencies } = readPackage(root)?.manifest ?? {};
  const declared = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies });
  const byName = entriesOf(modules)
    .flatMap((name) =>
      name.startsWith('@') ? entriesOf(join(modules, name)).map((sub) => `${name}/${sub}`) : name,
    )
    .filter((name) => /beta|cg/.test(name));
  const workspace = join(root, 'packages');
  const members = existsSync(join(root, 'pnpm-workspace.yaml')) ? entriesOf(workspace) : [];
  return [
    ...members.map((name) => join(workspace, name)),
    ...[...new Set([...declared, ...byName])].map((name) => join(modules, name)),
  ];
}

/** Every package with the keyword `cg-beta`, by name. Of two copies, the user's is taken. */
export function rulePackages(): InstalledPackage[] {
  const found = new Map<string, InstalledPackage>();
  for (const candidate of searchRoots().flatMap(candidateFolders).map(readPackage)) {
    const keywords = candidate?.manifest.keywords;
    if (!candidate || !Array.isArray(keywords) || !keywords.includes('cg-beta')) continue;
    if (!found.has(candidate.name)) found.set(candidate.name, candidate);
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The package of this name or in this folder, with or without the keyword. */
export function findPackage(name: string): InstalledPackage | undefined {
  const local = readPackage(resolve(name));
  if (local) return local;
  for (const root of searchRoots()) {
    const found = readPackage(join(root, 'node_modules', name));
    if (found) return found;
  }
  return rulePackages().find((candidate) => candidate.name === name);
}

/** The file behind a subpath such as `.` or `./experiment`, if the package has it. */
export function entryFile(
  { folder, manifest }: InstalledPackage,
  subpath = '.',
): string | undefined {
  try {
    const [exported] = resolveExports(manifest, subpath) ?? [];
    if (exported) return join(folder, exported);
    return createRequire(import.meta.url).resolve(join(folder, subpath));
  } catch {
    return undefined;
  }
}
