import { resolve } from 'node:path';
import type { Options } from 'tsup';
import ts from 'typescript';
import shared from './tsup.config.ts';

interface Member {
  name: string;
  isPrivate: boolean;
}

function members(node: ts.Node, found: Member[] = []): Member[] {
  const isMember =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  if (isMember && node.name && ts.isIdentifier(node.name)) {
    const isPrivate = (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
    found.push({ name: node.name.text, isPrivate });
  }
  ts.forEachChild(node, (child) => void members(child, found));
  return found;
}

/** Matches the members that neither the language, a dependency nor a public file declares too. */
function internalNames(publicFiles: string[]): RegExp {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // Dependencies are read from source, since an install from git builds no declarations.
  const paths = { '@cg/*': [resolve('../*/src/index.ts')] };
  const program = ts.createProgram(fileNames, { ...options, paths, lib: ['lib.es2023.d.ts'] });
  // The checker links each node to its parent.
  program.getTypeChecker();
  const own = new Set<string>();
  const kept = new Set<string>();
  for (const file of program.getSourceFiles()) {
    const isAmong = (paths: string[]): boolean =>
      paths.some((path) => resolve(path) === resolve(file.fileName));
    const isInternal = isAmong(fileNames) && !isAmong(publicFiles);
    for (const { name, isPrivate } of members(file)) {
      if (isInternal) own.add(name);
      else if (!isPrivate) kept.add(name);
    }
  }
  return new RegExp(`^(${[...own].filter((name) => !kept.has(name)).join('|')})$`);
}

/**
 * The shared build, for a package whose size counts. It shortens the names of the members that the
 * package keeps to itself, which a user's minifier cannot. `publicFiles` have its public types.
 */
export function compact(...publicFiles: string[]): Options {
  return {
    ...(shared as Options),
    esbuildOptions(options) {
      options.minifySyntax = true;
      options.mangleProps = internalNames(publicFiles);
      // Members of the host's objects, which the language does not declare.
      options.reserveProps = /^(setImmediate|now|port1|port2|onmessage|postMessage|close)$/;
    },
  };
}
