import { statSync } from 'node:fs';

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A formula may be too long for a path, or have characters that no path can.
    return false;
  }
}

/** Whether an argument means a JavaScript or TypeScript file, which need not exist. */
export function namesModule(text: string): boolean {
  return /\.[cm]?[jt]s$/i.test(text);
}
