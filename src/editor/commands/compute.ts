import { commands, Disposable } from 'vscode';
import { reporting } from '../reporting';
import { SECTION } from '../settings';
import type { Workbench } from '../workbench';
import { chooseCurve } from './target';

export function registerCompute(workbench: Workbench): Disposable {
  const { computations, focus, panel } = workbench;
  async function compute(uri?: unknown, line?: unknown): Promise<void> {
    const job = await chooseCurve(workbench, uri, line);
    if (!job) return;
    panel.show();
    await computations.ask(job, focus.origin);
  }
  return Disposable.from(
    commands.registerCommand(`${SECTION}.compute`, (uri?: unknown, line?: unknown) =>
      reporting(() => compute(uri, line)),
    ),
    commands.registerCommand(`${SECTION}.cancel`, () => computations.cancel()),
  );
}
