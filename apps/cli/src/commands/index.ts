import type { CommandSpec } from '../command.ts';
import { list } from './list.ts';

/** In the order of `cg --help`. */
export const commands: CommandSpec[] = [
  // One line for each command.
  list,
];
