import type { Command } from 'commander';

/** What a command has to say. One of `json` and `text` is printed, by whether `--json` was given. */
export interface Outcome {
  /** Typed arrays are printed as arrays, and numbers that are not finite as null. */
  json: unknown;
  text: string;
  /** Left out: 0. */
  exitCode?: number;
}

/** A command's light half, which is all that `cg --help` loads. */
export interface CommandSpec {
  name: string;
  /** Adds the description, arguments and flags. `--json` is added to every command. */
  declare(command: Command): void;
  /** Loads the heavy half. `run` gets the command's arguments in order, and then its flags. */
  load(): Promise<{ run(...args: never[]): Promise<Outcome> }>;
}

/** The parser of a flag that may be repeated. */
export const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];
