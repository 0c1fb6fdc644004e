import { createVSIX } from '@vscode/vsce';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from './project';

/**
 * Packs what is built. The extension's page shows its README with no repository behind it, so links to other
 * files of the project become plain text there, and pictures are left out.
 */
export async function buildVsix(packagePath = join(scratch(), 'hilbert-zeta.vsix')): Promise<string> {
  const cwd = scratch();
  for (const name of ['package.json', '.vscodeignore', 'LICENSE', 'dist', 'media'])
    cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  writeFileSync(
    join(cwd, 'README.md'),
    readme.replace(/!\[[^\]]*\]\([^)]*\)\n*/g, '').replace(/\[([^\][]*)\]\((?!https:)[\w./#-]+\)/g, '$1'),
  );
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true });
  return packagePath;
}
