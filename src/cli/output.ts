import { writeSync } from 'node:fs';

const STDOUT = 1;

export class StandardOutput {
  private stream: NodeJS.WriteStream | undefined;

  constructor(private readonly onError: (error: NodeJS.ErrnoException) => void) {}

  /** A reader that lags does not hold up the work. */
  write(text: string | Buffer): void {
    (this.stream ??= process.stdout.on('error', this.onError)).write(text);
  }

  /** It may wait for the reader, and so needs no stream, which loads more slowly than a small curve is computed. */
  writeLast(text: string): void {
    // A console on Windows takes UTF-8 only through the stream, and nothing may overtake what waits in it.
    const rest = this.stream || process.platform === 'win32' ? text : notTaken(Buffer.from(text));
    if (rest.length > 0) this.write(rest);
  }
}

/** Writes until that fails. The stream then waits for a full pipe, or meets the same error and reports it. */
function notTaken(bytes: Buffer): Buffer {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STDOUT, bytes, written);
  } catch {
    // The rest is returned.
  }
  return bytes.subarray(written);
}
