// Compiling the bundled command line takes longer than a small curve does, so the build keeps V8's bytecode for it.
import { readFileSync } from 'node:fs';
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

/** Without it, the program is compiled as any other is. */
function bytecodeIn(path: string): Buffer | undefined {
  try {
    const stored = readFileSync(path);
    return STAMP.equals(stored.subarray(0, STAMP.length)) ? stored.subarray(STAMP.length) : undefined;
  } catch {
    return undefined;
  }
}

export function loadProgram(folder: string): Program {
  const [filename, cachePath] = [join(folder, 'program.js'), join(folder, 'program.cache')];
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: bytecodeIn(cachePath) });
  return {
    run: () => (script.runInThisContext() as Bundle)(require, join(folder, 'cli.js'), folder),
    cache: () => [cachePath, Buffer.concat([STAMP, script.createCachedData()])],
  };
}
