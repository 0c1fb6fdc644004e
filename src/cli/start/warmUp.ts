// The build runs this in dist/. V8 compiles a function at its first call, so the cache holds what these commands use.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { loadProgram } from './program';

/** Every run loads the whole cache, so it holds only what nearly every run uses. */
const COMMANDS = [['<3,4,5>'], ['<4,5>', '--refined', '--format', 'json']];

async function warmUp(): Promise<void> {
  const program = loadProgram(process.cwd());
  for (const command of COMMANDS) {
    process.argv = [process.execPath, resolve('cli.js'), ...command];
    setImmediate(() => program.run());
    await once(process, 'beforeExit');
    if (process.exitCode) return;
  }
  // The program sets this flag as it ends, and V8 takes a cache only under the flags that it was made with.
  setFlagsFromString('--no-expose-gc');
  writeFileSync(...program.cache());
}

void warmUp();
