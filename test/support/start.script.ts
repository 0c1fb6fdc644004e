// Opens the extension on examples/: in desktop VS Code if there is one, else in the VS Code server.
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { CACHE, findProgram, ROOT } from './project';
import { startServer } from './server';
import { buildVsix } from './vsix';

async function start() {
  const examples = join(ROOT, 'examples');
  const tour = join(examples, 'tour.sgrp');
  const code = findProgram('code');
  if (code) {
    // On Windows `code` is a batch file, which only a shell can run.
    const shell = process.platform === 'win32';
    const [program, ...args] = [code, '--new-window', `--extensionDevelopmentPath=${ROOT}`, examples, tour].map(
      (word) => (shell ? `"${word}"` : word),
    );
    if (spawnSync(program, args, { stdio: 'inherit', shell }).status === 0) return;
    console.log('Desktop VS Code did not start, so here is the server.');
  }
  const server = await startServer({ home: join(CACHE, 'start'), vsix: await buildVsix(), token: randomUUID() });
  console.log(
    `\nOpen this address in a browser. Ctrl+C stops the server.\n\n${server.urlOf(examples, [['openFile', server.uriOf(tour)]])}\n`,
  );
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
}

void start();
