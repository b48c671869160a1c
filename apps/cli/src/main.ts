import { Command, CommanderError, type Option } from 'commander';
import manifest from '../package.json';
import type { CommandSpec, Outcome } from './command.ts';
import { commands } from './commands/index.ts';
import { printable, printError, toJson, withStdoutDiverted } from './output.ts';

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

function optionsIn(program: Command, [name]: string[]): readonly Option[] {
  return program.commands.find((command) => command.name() === name)?.options ?? [];
}

/** Commander's complaint in one line, with the advice that it lacks. */
function withAdvice(complaint: string, program: Command, args: string[]): string {
  const line = printable(complaint).trim();
  if (line.includes('too many arguments')) {
    return `${line} Put a formula in quotes, and no space in a list.`;
  }
  const [, typed] = /unknown option '(--[\w-]+)[^']*'$/.exec(line) ?? [];
  const whole = typed && optionsIn(program, args).find(({ long }) => long?.startsWith(typed));
  return whole ? `${line} (Did you mean ${whole.long}?)` : line;
}

/**
 * A formula may begin with a minus, as `-x*exp(-x^2)` does. A leading space keeps it from being read
 * as a flag. Straight after a flag that takes a value, it needs none.
 */
function shieldFormulas(args: string[], program: Command): string[] {
  const options = optionsIn(program, args);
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
  const program: Command = new Command('cg')
    .description('Minimise a function, or compare conjugate-gradient methods.')
    .version(manifest.version)
    .configureOutput({
      outputError: (text, write) => write(`${withAdvice(text, program, args)}\n`),
    })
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
