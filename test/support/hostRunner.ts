import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';
import { launchBrowser } from './browser';
import type { Counts } from './mocha';
import { eventually, ROOT, scratch } from './project';
import { startServer } from './server';

const ENTRY = join(ROOT, 'out', 'host', 'main.script.js');

/** The oldest desktop VS Code that the extension claims to run in, if there is a screen and it can be downloaded. */
async function desktop(): Promise<string | undefined> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return undefined;
  return downloadAndUnzipVSCode({ version: manifest.engines.vscode.slice(1), timeout: 5_000 }).catch(() => undefined);
}

async function runInServer(workspace: string, finished: () => boolean) {
  const server = await startServer({ home: scratch() });
  const browser = await launchBrowser();
  try {
    const page = await (await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })).newPage();
    let exited = false;
    await page.exposeFunction('codeAutomationExit', () => (exited = true));
    await page.exposeFunction('codeAutomationLog', () => undefined);
    await page.goto(
      server.urlOf(workspace, [
        ['extensionDevelopmentPath', server.uriOf(ROOT)],
        ['extensionTestsPath', server.uriOf(ENTRY)],
      ]),
    );
    await eventually(() => exited || finished(), 'the extension host to finish', 900_000);
  } finally {
    await browser.close();
    await server.stop();
  }
}

export async function runHostTests(grep: string): Promise<Counts> {
  const [workspace, report] = [scratch(), scratch()];
  const counts = join(report, 'counts.json');
  writeFileSync(join(report, 'log'), '');
  Object.assign(process.env, { HOST_TEST_REPORT: report, HOST_TEST_GREP: grep });
  const vscodeExecutablePath = await desktop();
  console.log(`In the extension host of ${vscodeExecutablePath ? 'desktop VS Code' : 'the VS Code server'}:`);
  if (vscodeExecutablePath) {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: ENTRY,
      launchArgs: [workspace, `--user-data-dir=${scratch()}`],
    });
  } else await runInServer(workspace, () => existsSync(counts));
  console.log(readFileSync(join(report, 'log'), 'utf8'));
  if (!existsSync(counts)) throw new Error('The extension host ended before its tests did.');
  return JSON.parse(readFileSync(counts, 'utf8'));
}
