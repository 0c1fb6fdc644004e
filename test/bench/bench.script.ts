// npm run bench [-- part…]. It prints the tables of docs/performance.md.
import { availableParallelism, cpus } from 'node:os';
import { sweep } from './sweep';
import { memory, reach, speed } from './walk';

/** Loaded last, since a large parent process is slow to start the children that are timed. */
const editor = async () => (await import('./editor')).editorTimes();

const PARTS: Record<string, () => unknown> = { speed, memory, reach, sweep, editor };

async function main() {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  if (names.some((name) => !(name in PARTS))) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  for (const name of names) await PARTS[name]();
}

void main();
