import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { root } from '../../scripts/src/workspace.mjs';
import { filesUnder, installProject, serve, shell } from './outside.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder that is removed after the check. */
    scratch: string;
    tarballs: string[];
    /** A project with every tarball installed. */
    installed: string;
    /** A registry with no packages. */
    emptyRegistry: string;
  }
}

export default async function setUp(project: TestProject) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'cg-release-')));
  const empty = await serve((_, response) => response.writeHead(404).end());
  const tearDown = () => {
    empty.stop();
    rmSync(scratch, { recursive: true, force: true });
  };
  try {
    await shell(scratch)('npm', '--prefix', root, 'run', 'pack', '--', 'the tarballs');
    const tarballs = filesUnder(join(scratch, 'the tarballs'));
    const installed = join(scratch, 'installed');
    await installProject(installed, empty.url, ...tarballs);
    project.provide('scratch', scratch);
    project.provide('tarballs', tarballs);
    project.provide('installed', installed);
    project.provide('emptyRegistry', empty.url);
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
