import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram } from './project';
import { cachedPackage } from './server';

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

async function browserPath(): Promise<string> {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'].map(findProgram);
  const installed = process.env.CHROME_PATH ?? [...onPath, ...USUAL_PLACES].find((path) => path && existsSync(path));
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('Install Chrome or Chromium, or set CHROME_PATH.');
  const folder = cachedPackage('@sparticuz/chromium@138.0.2');
  return createRequire(join(folder, 'package.json'))('@sparticuz/chromium').executablePath();
}

/** A browser that can reach nothing but loopback. */
export async function launchBrowser() {
  return chromium.launch({
    executablePath: await browserPath(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
    ],
  });
}
