import { distance } from 'fastest-levenshtein';

/** Wrong use or input. Its message is one line that names the cause, and the exit code is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** ` Did you mean …?` with the nearest of the names, or nothing when none is near. */
export function didYouMean(typed: string, names: readonly string[]): string {
  const text = typed.toLowerCase();
  const [nearest] = names
    .map((name) => ({ name, edits: distance(text, name.toLowerCase()) }))
    .filter(({ name, edits }) => {
      const isPart = text.length >= 3 && name.toLowerCase().includes(text);
      return isPart || edits <= Math.max(1, Math.round(text.length / 2.5));
    })
    .sort((a, b) => a.edits - b.edits);
  return nearest ? ` Did you mean ${nearest.name}?` : '';
}

/** The error for a name that is not one of `names`. `hint` says where to find the right ones. */
export function unknownName(
  kind: string,
  typed: string,
  names: readonly string[],
  hint = `Choose from: ${names.join(', ')}.`,
): UsageError {
  return new UsageError(`Unknown ${kind} "${typed}".${didYouMean(typed, names)} ${hint}`);
}

/** `typed`, if it is one of `names`. */
export function choose<Name extends string>(
  kind: string,
  typed: string,
  names: readonly Name[],
): Name {
  if (names.includes(typed as Name)) return typed as Name;
  throw unknownName(kind, typed, names);
}
