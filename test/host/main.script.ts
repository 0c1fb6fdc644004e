// The entry point inside the extension host, the same for desktop VS Code and for the server.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runMocha } from '../support/mocha';

export async function run(): Promise<void> {
  const folder = process.env.HOST_TEST_REPORT!;
  const log = (line: string) => appendFileSync(join(folder, 'log'), `${line}\n`);
  const counts = await runMocha('host', process.env.HOST_TEST_GREP ?? '', (runner) => {
    runner.on('suite', ({ title }) => title && log(`\n  ${title}`));
    runner.on('pass', ({ title }) => log(`    ✔ ${title}`));
    runner.on('fail', ({ title }, error) => log(`    ✘ ${title}\n${error.stack}`));
  });
  writeFileSync(join(folder, 'counts.json'), JSON.stringify(counts));
}
