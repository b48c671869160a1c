const REDRAW_MS = 100;

/** One line of progress on stderr, redrawn in place. Off a terminal it writes nothing. */
export class StatusLine {
  readonly isLive = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';
  private drawnAt = performance.now();
  private isShown = false;

  show(text: () => string): void {
    if (!this.isLive || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    this.isShown = true;
    // A line that wrapped could not be erased.
    process.stderr.write(`\r${text().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
