import { importModule } from '@cg/bench/load';
import * as betas from '@cg/betas';
import { isBetaRule, type BetaRule } from '@cg/betas';
import { warn } from '../output.ts';
import { entryFile, rulePackages } from './packages.ts';

export interface InstalledRule {
  rule: BetaRule;
  packageName: string;
  /** The file that exports it. A rule of @cg/betas has none. */
  module?: string;
}

export interface InstalledPaper {
  /** The package's name after `beta-`, such as `oki1`. */
  id: string;
  packageName: string;
  /** Imports the package's `./experiment`, and gives its exports. */
  load(): Promise<Record<string, unknown>>;
}

const rulesIn = (exports: object): BetaRule[] => [
  ...new Set(Object.values(exports).filter(isBetaRule)),
];

/** The rules of @cg/betas, then those of every `cg-beta` package. The first to use an id keeps it. */
export async function discoverRules(): Promise<InstalledRule[]> {
  const found: InstalledRule[] = rulesIn(betas).map((rule) => ({ rule, packageName: '@cg/betas' }));
  for (const installed of rulePackages()) {
    const module = entryFile(installed) ?? installed.folder;
    for (const rule of rulesIn(await importModule(module))) {
      const owner = found.find((other) => other.rule.id === rule.id);
      if (owner) warn(`${installed.name} repeats the id ${rule.id} of ${owner.packageName}.`);
      else found.push({ rule, packageName: installed.name, module });
    }
  }
  return found;
}

export async function installedRules(): Promise<BetaRule[]> {
  return (await discoverRules()).map(({ rule }) => rule);
}

/** The `cg-beta` packages that have an `./experiment` export. */
export function installedPapers(): InstalledPaper[] {
  return rulePackages().flatMap((installed) => {
    const file = entryFile(installed, './experiment');
    if (!file) return [];
    const id = installed.name.replace(/^(@[^/]+\/)?(cg-)?(beta-)?/, '');
    return { id, packageName: installed.name, load: () => importModule(file) };
  });
}
