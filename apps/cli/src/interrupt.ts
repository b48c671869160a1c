export const INTERRUPTED = 130;

/** npm passes on the Ctrl-C that the terminal has already sent, so one press may arrive twice. */
const ECHO_MS = 500;

/** Makes these signals call `stop`, and a second one quit at once. It returns the way to undo that. */
export function onInterrupt(signals: NodeJS.Signals[], stop: () => void): () => void {
  let firstAt: number | undefined;
  const listener = (): void => {
    firstAt ??= performance.now();
    if (performance.now() - firstAt > ECHO_MS) process.exit(INTERRUPTED);
    stop();
  };
  for (const signal of signals) process.on(signal, listener);
  return () => {
    // After an interruption the listener stays, lest the echo cut off the output.
    if (firstAt === undefined) for (const signal of signals) process.off(signal, listener);
  };
}
