import type { StandardOutput } from './output';

const BAR_WIDTH = 30;
/** After this long, the bar shows its hint. */
const PATIENCE_MS = 5000;

/** Results go to standard output. Problems, and on a terminal a progress bar, go to standard error. */
export class Terminal {
  /** Whether anything was wrong or missing. */
  failed = false;
  /** When the bar appeared. */
  private barSince: number | undefined;

  constructor(readonly output: StandardOutput) {}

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

  progress(fraction: number, hint = ''): void {
    if (!process.stderr.isTTY) return;
    const bar = '#'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    this.barSince ??= Date.now();
    const after = Date.now() - this.barSince > PATIENCE_MS ? hint : '';
    process.stderr.write(`\r[${bar}] ${Math.floor(100 * fraction)}%  ${after}`);
  }

  clearBar(): void {
    if (this.barSince !== undefined) process.stderr.write('\r\x1b[K');
    this.barSince = undefined;
  }
}
