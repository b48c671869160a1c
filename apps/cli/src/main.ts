import { Command, CommanderError, type Option } from 'commander';
import manifest from '../package.json';
import type { CommandSpec, Outcome } from './command.ts';
import { commands } from './commands/index.ts';
import { printError, toJson, withStdoutDiverted } from './output.ts';

/** Runs a command, prints its outcome, and gives its exit code. */
async function execute(spec: CommandSpec, command: Command): Promise<number> {
  const flags = command.opts();
  const work = async (): Promise<Outcome> => {
    const { run } = await spec.load();
    return run(...([...command.processedArgs, flags] as never[]));
  };
  const { json, text, exitCode = 0 } = await (flags.json ? withStdoutDiverted(work) : work());
  process.stdout.write(`${flags.json ? toJson(json) : text.trimEnd()}\n`);
  return exitCode;
}

/**
 * A formula may begin with a minus, as `-x*exp(-x^2)` does. A leading space keeps it from being read
 * as a flag. Straight after a flag that takes a value, it needs none.
 */
function shieldFormulas(args: string[], program: Command): string[] {
  const options = program.commands.find((command) => command.name() === args[0])?.options ?? [];
  const flagOf = (text: string): Option | undefined =>
    options.find(({ short, long }) => text === short || text === long);
  return args.map((text, i) => {
    const isFlagOrValue = flagOf(text) || flagOf(args[i - 1] ?? '')?.required;
    const isFormula = /^-(?!-).*[(^*/+ |]/.test(text) || /^-[xyz]$/.test(text);
    return isFormula && !isFlagOrValue ? ` ${text}` : text;
  });
}

/** Runs `cg` with these arguments, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  let exitCode = 0;
  const program = new Command('cg')
    .description('Minimise a function, or compare conjugate-gradient methods.')
    .version(manifest.version)
    .configureOutput({ outputError: (text, write) => write(text.replace(/\n(?=.)/g, ' ')) })
    .exitOverride();
  for (const spec of commands) {
    const command = program.command(spec.name);
    spec.declare(command);
    command.option('--json', 'print one JSON value, and nothing else, on stdout');
    command.action(async () => {
      exitCode = await execute(spec, command);
    });
  }

  try {
    await program.parseAsync(args.length > 0 ? shieldFormulas(args, program) : ['--help'], {
      from: 'user',
    });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printError(error);
    return 2;
  }
}
