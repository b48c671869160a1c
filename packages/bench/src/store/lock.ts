import { randomUUID } from 'node:crypto';
import {
  closeSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { CampaignError } from '../campaign-error.ts';
import { codeOf, readIfAny, writing } from './files.ts';

// Lock libraries judge a lock by its age alone, which would make a resume after `kill -9` wait.
// This one also asks whether the holder lives. Age serves where the holder is on another machine.
const REFRESH_MS = 5_000;
const STALE_MS = 60_000;
/** A lock is empty only between its creation and its first write. */
const EMPTY_STALE_MS = 2_000;

export interface Lock {
  /** Throws if another process has taken the folder, as it may while this one is suspended. */
  check(): void;
  release(): void;
}

function isAlive(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // Linux keeps a killed process listed, in state Z, until its parent asks after it.
    return !/\) Z /.test(readProcessState(pid));
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function readProcessState(pid: number): string {
  return process.platform === 'linux' ? readFileSync(`/proc/${pid}/stat`, 'utf8') : '';
}

/** Who holds the lock, unless they are gone. */
function liveHolder(path: string): string | undefined {
  const [pid, host] = readIfAny(path).toString().split('\n');
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (!host) return age < EMPTY_STALE_MS ? 'a process that has just started' : undefined;
  const isGone = age > STALE_MS || (host === hostname() && !isAlive(Number(pid)));
  return isGone ? undefined : `process ${pid} on ${host}`;
}

function create(path: string, token: string): boolean {
  let file: number;
  try {
    file = openSync(path, 'wx');
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
  try {
    writeFileSync(file, token);
    return true;
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  } finally {
    closeSync(file);
  }
}

/** Takes a folder for this campaign alone. */
export function lockFolder(folder: string): Lock {
  const path = join(folder, 'campaign.lock');
  const token = `${process.pid}\n${hostname()}\n${randomUUID()}\n`;
  while (!writing(path, () => create(path, token))) {
    const holder = liveHolder(path);
    if (holder) {
      throw new CampaignError(
        `${folder} is in use by another campaign (${holder}). Wait for it, or use another folder.`,
      );
    }
    writing(path, () => rmSync(path, { force: true }));
  }

  const isHeld = (): boolean => readIfAny(path).toString() === token;
  const refresher = setInterval(() => {
    try {
      if (isHeld()) utimesSync(path, new Date(), new Date());
    } catch {
      // The next write to the folder reports whatever is wrong with it.
    }
  }, REFRESH_MS).unref();
  return {
    check() {
      if (isHeld()) return;
      throw new CampaignError(`Another process has taken over ${folder}, or removed it.`);
    },
    release() {
      clearInterval(refresher);
      if (isHeld()) rmSync(path, { force: true });
    },
  };
}
