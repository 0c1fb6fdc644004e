// Compiling the bundled command line takes longer than a small curve does, so the build keeps V8's bytecode for it.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The build wraps the bundle in a function of these. */
type Bundle = (load: NodeJS.Require, filename: string, dirname: string) => void;

/** The hash of the bundle, from the build. */
declare const PROGRAM_HASH: string;

/** V8 would take the bytecode of any source of the same length, and from any Node with nearly the same V8. */
const STAMP = Buffer.from(JSON.stringify([PROGRAM_HASH, process.versions, process.platform, process.arch]));

export interface Program {
  run(): void;
  /** The path and contents of a cache of all that has run so far. */
  cache(): [path: string, contents: Buffer];
}

function readInto(room: Buffer, path: string): Buffer {
  const file = openSync(path, 'r');
  let size = 0;
  for (let more = 1; more > 0; size += more) more = readSync(file, room.subarray(size));
  closeSync(file);
  return room.subarray(0, size);
}

/** Without it, the program is compiled as any other is. */
function bytecodeIn(room: Buffer, path: string): Buffer | undefined {
  try {
    const stored = readInto(room, path);
    return STAMP.equals(stored.subarray(-STAMP.length)) ? stored.subarray(0, -STAMP.length) : undefined;
  } catch {
    return undefined;
  }
}

export function loadProgram(folder: string): Program {
  const [filename, cachePath] = [join(folder, 'program.js'), join(folder, 'program.cache')];
  // Fresh memory is much of the cost of starting. So both files pass through one buffer, and the bundle is ASCII.
  const sizes = [filename, cachePath].map((path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0);
  const room = Buffer.allocUnsafe(Math.max(...sizes));
  const source = readInto(room, filename).toString('latin1');
  const script = new Script(source, { filename, cachedData: bytecodeIn(room, cachePath) });
  return {
    run: () => (script.runInThisContext() as Bundle)(require, join(folder, 'cli.js'), folder),
    cache: () => [cachePath, Buffer.concat([script.createCachedData(), STAMP])],
  };
}
