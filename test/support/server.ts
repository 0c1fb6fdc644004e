// A real VS Code server, from the npm package code-server: the workbench, the Node extension host and webviews.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, npm, succeed } from './project';

/** VS Code 1.100.3, the last line that runs on Node 20. */
const CODE_SERVER = 'code-server@4.100.3';

/** Installs a package into the cache once, and returns its folder. */
export function cachedPackage(specifier: string, finish: (folder: string) => void = () => undefined): string {
  const home = join(CACHE, specifier.replace(/\W+/g, '-'));
  const folder = join(home, 'node_modules', specifier.replace(/@[^@]+$/, ''));
  if (existsSync(join(home, 'ready'))) return folder;
  console.log(`Installing ${specifier} into .vscode-test (once)…`);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), '{}');
  npm(['install', '--ignore-scripts', specifier], home);
  finish(folder);
  writeFileSync(join(home, 'ready'), '');
  return folder;
}

/** The package's own entry point needs a compiled module, and this one does not. */
function serverMain(): string {
  const folder = cachedPackage(CODE_SERVER, (installed) => {
    const vscode = join(installed, 'lib', 'vscode');
    for (const part of [vscode, join(vscode, 'extensions')]) npm(['install', '--omit=dev', '--ignore-scripts'], part);
    rmSync(join(vscode, 'node_modules.asar'), { force: true, recursive: true });
    symlinkSync(join(vscode, 'node_modules'), join(vscode, 'node_modules.asar'), 'junction');
  });
  return join(folder, 'lib', 'vscode', 'out', 'server-main.js');
}

export interface ServerOptions {
  /** Where it keeps its state. */
  home: string;
  vsix?: string;
  token?: string;
  workspaceTrust?: boolean;
}

export async function startServer({ home, vsix, token, workspaceTrust }: ServerOptions) {
  const common = [
    serverMain(),
    ...['server-data', 'user-data', 'extensions'].flatMap((name) => [`--${name}-dir`, join(home, name)]),
  ];
  mkdirSync(join(home, 'extensions'), { recursive: true });
  if (vsix) succeed(process.execPath, [...common, '--install-extension', vsix, '--force']);
  // In a file, the token stays out of the list of processes.
  if (token) writeFileSync(join(home, 'token'), token, { mode: 0o600 });
  const child = spawn(
    process.execPath,
    [
      ...common,
      ...['--host', '127.0.0.1', '--port', '0', '--accept-server-license-terms', '--telemetry-level', 'off'],
      ...(token ? ['--connection-token-file', join(home, 'token')] : ['--without-connection-token']),
      ...(workspaceTrust ? [] : ['--disable-workspace-trust']),
    ],
    // Its own process group, so that its extension hosts can be ended with it. The empty gallery keeps it offline.
    {
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: process.platform !== 'win32',
      env: { ...process.env, EXTENSIONS_GALLERY: '{}' },
    },
  );
  const stop = () => {
    if (child.exitCode === null && child.signalCode === null)
      process.kill(process.platform === 'win32' ? child.pid! : -child.pid!, 'SIGKILL');
  };
  process.on('exit', stop);
  let log = '';
  const port = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        const match = /listening on (\d+)\s/.exec((log = log.slice(-5000) + data));
        if (match) resolve(match[1]);
      });
    }
    child.on('exit', () => reject(new Error(`The VS Code server did not start:\n${log}`)));
  });
  const authority = `127.0.0.1:${port}`;
  return {
    /** A local path as the workbench names it. */
    uriOf: (path: string) => `vscode-remote://${authority}${uriPath(path)}`,
    urlOf: (folder: string, payload: string[][] = []) =>
      `http://${authority}/?${new URLSearchParams({ ...(token && { tkn: token }), folder: uriPath(folder), ...(payload.length > 0 && { payload: JSON.stringify(payload) }) })}`,
    async stop() {
      const ended = once(child, 'exit');
      stop();
      await ended;
    },
  };
}

function uriPath(path: string): string {
  return path.replaceAll('\\', '/').replace(/^(?!\/)/, '/');
}
