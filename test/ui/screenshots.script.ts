// npm run screenshots: takes the pictures in the docs from real VS Code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Editor } from '../support/editor';
import { pause, ROOT } from '../support/project';

async function main() {
  const editor = await Editor.start(
    { 'tour.sgrp': readFileSync(join(ROOT, 'examples', 'tour.sgrp')) },
    { width: 1280, height: 1000 },
  );
  const shoot = async (name: string) => {
    await pause(1000);
    await editor.page.screenshot({ path: join(ROOT, 'media', 'screenshots', `${name}.png`) });
  };
  await editor.open('tour.sgrp');
  await editor.command('View: Close Primary Side Bar');
  await editor.line('torus').click();
  await editor.save();
  await editor.shows('torus');
  for (let i = 0; i < 2; i++) await editor.command('Decrease Editor Width');
  await editor.hover(editor.line('W8').getByText('5'));
  await shoot('light');

  await editor.setTheme('Dark Modern', 'vscode-dark');
  await editor.line('cable').click();
  await editor.shows('cable');
  await editor.panel.locator('.tree-controls vscode-text-field input').fill('8, 10, 17');
  await editor.page.keyboard.press('Enter');
  await editor.panel.getByText('Normal form and equations').click();
  await pause(1000);
  await editor.panel.locator('#tree').evaluate((tree) => scrollBy(0, tree.getBoundingClientRect().top - 44));
  await shoot('dark');
  await editor.stop();
}

void main();
