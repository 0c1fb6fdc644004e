import { Editor } from '../support/editor';
import { pause } from '../support/project';
import { median, printTable } from './measure';

/** From the key press that saves to the frame after Z is in the panel, by the clock that page and panel share. */
async function saveToPaint(editor: Editor, round: number): Promise<number> {
  // A new budget makes a new job, so the cache cannot answer.
  await editor.setText('# nothing');
  await editor.save();
  await editor.configure({ 'hilbertZeta.budget': 1e9 + round });
  await editor.setText('<4,5,6>');
  await editor.status('idle');
  await pause(300);
  await editor.page.evaluate(() =>
    addEventListener(
      'keydown',
      ({ key }) => key.toLowerCase() === 's' && Object.assign(window, { savedAt: Date.now() }),
      true,
    ),
  );
  const painted = editor.panel.locator('body').evaluate(
    () =>
      new Promise<number>((resolve) => {
        const check = () =>
          document.querySelector('#series .katex')
            ? setTimeout(() => resolve(Date.now()))
            : requestAnimationFrame(check);
        check();
      }),
  );
  await pause(100);
  await editor.save();
  return (await painted) - ((await editor.page.evaluate('savedAt')) as number);
}

export async function editorTimes() {
  const editor = await Editor.start({ 'curve.sgrp': '<2,3>\n' });
  // Activation is timed by the clock, so the window's own start-up has to be over.
  await pause(10_000);
  await editor.open('curve.sgrp');
  await editor.save();
  await editor.shows('2, 3');
  const times: number[] = [];
  for (let round = 0; round < 11; round++) times.push(await saveToPaint(editor, round));
  await editor.command('Developer: Show Running Extensions');
  const activation = await editor.page
    .locator('.extension', { hasText: 'Hilbert Zeta' })
    .locator('.activation-time')
    .innerText();
  await editor.stop();
  printTable(
    'In the editor',
    ['What', 'Time'],
    [
      ['Activation, as VS Code reports it', `${/\d+/.exec(activation)![0]} ms`],
      ['Save to painted panel for ⟨4,5,6⟩, warm', `${median(times)} ms`],
    ],
  );
}
