const BAR_WIDTH = 30;

/** Standard error: problems, and on a terminal a progress bar. */
export class Terminal {
  /** Whether anything was wrong or missing. */
  failed = false;
  private barShown = false;

  /** `place` is `file:line:column` or a part of that. */
  problem(place: string, cause: string): void {
    this.failed = true;
    this.note(place, cause);
  }

  note(place: string, message: string): void {
    this.clearBar();
    // A message may quote the user's text, which must not steer the terminal.
    process.stderr.write(`${`${place}: ${message}`.replace(/\p{Cc}/gu, '?')}\n`);
  }

  progress(fraction: number): void {
    if (!process.stderr.isTTY) return;
    const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    process.stderr.write(`\r[${bar}] ${Math.floor(100 * fraction)}%`);
    this.barShown = true;
  }

  clearBar(): void {
    if (this.barShown) process.stderr.write('\r\x1b[K');
    this.barShown = false;
  }
}
