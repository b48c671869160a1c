#!/usr/bin/env node
import { main } from './main.ts';
import { printError } from './output.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') quit(`Cannot write the output: ${error.message}`);
});

function quit(cause: unknown): never {
  printError(cause);
  process.exit(2);
}

// A user's module may fail in a timer, or return a promise that nothing will ever settle.
process.on('uncaughtException', quit);
process.on('beforeExit', () => quit('Your code waits for a promise that can never settle.'));

const exitCode = await main(process.argv.slice(2));
// A user's module may have left a timer or a socket open, so exit, but only once the pipes are empty.
for (const stream of [process.stdout, process.stderr]) {
  await new Promise((flushed) => stream.write('', flushed));
}
process.exit(exitCode);
