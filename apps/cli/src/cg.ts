#!/usr/bin/env node
import { main } from './main.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
  process.exit(2);
});

const exitCode = await main(process.argv.slice(2));
// A user's module may have left a timer or a socket open, so exit, but only once the pipes are empty.
for (const stream of [process.stdout, process.stderr]) {
  await new Promise((flushed) => stream.write('', flushed));
}
process.exit(exitCode);
