import { parse } from 'node:path';
import { UsageError } from '../usage-error.ts';

/** An exception from one of the user's modules, with the line that it came from. Others pass. */
export function blame(thrown: unknown, modules: string[]): unknown {
  if (!(thrown instanceof Error)) {
    return new UsageError(
      `The objective or the rule threw: ${String(Object(thrown).message ?? thrown)}`,
    );
  }
  const frames = (thrown.stack ?? '').replaceAll('\\', '/');
  for (const module of modules) {
    const { base } = parse(module);
    const [, after] =
      [base, encodeURI(base)]
        .map((name) => frames.split(`/${name}:`))
        .find((parts) => parts.length > 1) ?? [];
    if (after)
      return new UsageError(`${module} threw at line ${parseInt(after)}: ${thrown.message}`, {
        cause: thrown,
      });
  }
  return thrown;
}
