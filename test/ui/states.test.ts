import assert from 'node:assert/strict';
import { UNRESOLVED } from '../support/curves';
import { Editor } from '../support/editor';
import { eventually, pause } from '../support/project';

describe("the panel's states", () => {
  const editor = Editor.forSuite({ 'curves.sgrp': 'E6\n' });
  const hasResult = () => editor().panel.locator('#series').isVisible();

  before(() => editor().open('curves.sgrp'));

  it('never shows an old result for an edited line', async () => {
    const e = editor();
    await e.saveCurve('<3, 4>', '⟨3, 4⟩');
    await e.setText('<3, 11>');
    await e.notice('has not been computed yet');
    assert.equal(await hasResult(), false);
    await e.setText('<3, 12>');
    await e.notice(/gcd is 3.*Correct the line/);
    await e.setText('# nothing');
    await e.notice('No curve yet');
    await e.button('New .sgrp file').waitFor();
  });

  it('keeps a pinned curve when its line is deleted', async () => {
    const e = editor();
    await e.saveCurve('E8\nkept: E6', 'kept');
    await e.button('Pin').click();
    await e.button('Unpin').waitFor();
    await e.setText('E8\nA2');
    await e.save();
    await pause(1000);
    assert.match(await e.copied(() => e.button('Copy LaTeX').click()), /^% .*kept/);
    await e.button('Unpin').click();
  });

  it('ends on the last of twenty quick saves', async () => {
    const e = editor();
    for (let i = 0; i < 20; i++) {
      await e.setText(i < 19 ? `<7, ${50 + (i % 6)}>` : '<2, 9>');
      await e.save();
    }
    await e.shows('⟨2, 9⟩');
    await pause(1000);
    assert.ok((await e.panel.locator('#summary').innerText()).includes('c = 8'));
  });

  it('waits to be asked for long work, shows its progress, and cancels it in either place', async () => {
    const e = editor();
    await e.configure({ 'hilbertZeta.budget': 1e15 });
    await e.saveCurve('<17, 18, 21>', '⟨17, 18, 21⟩');
    await e.notice("more than a moment's work");
    await e.panel.getByRole('button', { name: /^Compute (it|more)$/ }).click();
    for (const cancel of [e.button('Cancel'), e.notification('Hilbert Zeta').getByText('Cancel')]) {
      await e.panel.locator('#status progress[value]').waitFor();
      await e.notification('Hilbert Zeta').waitFor();
      await cancel.click();
      await e.notice('Cancelled. Compute again');
      await e.notification('Hilbert Zeta').waitFor({ state: 'detached' });
      await e.button('Compute').click();
    }
    await e.button('Cancel').click();
    await e.status('cancelled');
  });

  it('refuses what is past the budget, keeps the tree, and offers the first levels', async () => {
    const e = editor();
    await e.saveCurve('<1000, 1001>', '⟨1000, 1001⟩');
    await e.notice('past the limit of 2,000');
    await e.node('1000,1001').waitFor();
    await e.button('Compute through level').click();
    await e.notice('Only levels 0 to 40');
    await eventually(hasResult, 'the first levels');
  });

  it('marks an incomplete result', async () => {
    const e = editor();
    // The whole series is past this budget, so nothing starts unasked and no clock runs.
    await e.configure({ 'hilbertZeta.budget': 1e7 });
    await e.saveCurve(`open: ${UNRESOLVED}`, 'open');
    await e.panel.locator('.levels input').fill('5');
    await e.page.keyboard.press('Enter');
    await e.notice('Incomplete: no class was found for X1');
    await e.panel.locator('#series .badge.incomplete').waitFor();
    assert.ok((await e.typeset('#caveats')).includes('x_{3}^{4}+4x_{2}^{3}-4x_{1}^{2}'));
    await e.find('13 15 22 38');
    await e.chosen('13,15,22,38');
    assert.match((await e.node('13,15,22,38').getAttribute('aria-label'))!, /\[X1\].*incomplete/);
    assert.match(await e.copied(() => e.button('Copy LaTeX').click()), /Incomplete/);
  });

  it('says why a forced method gives no series, and that memory ran out', async () => {
    const e = editor();
    await e.configure({ 'hilbertZeta.method': 'tree', 'hilbertZeta.memoryLimit': 32 });
    await e.saveCurve('<4, 6, 13>', '⟨4, 6, 13⟩');
    await e.notice('The tree formula holds only for');
    await e.setText('<3, 1000>');
    await e.command('Compute Hilbert zeta');
    await e.notice(/ran out of memory.*Try again/);
    await e.configure({});
    await e.saveCurve('<2, 1997>', '⟨2, 1997⟩');
    await e.finish();
    await eventually(hasResult, 'the series');
  });

  it('keeps names as text in the panel and in hovers', async () => {
    const e = editor();
    const name = '<img src=x onerror=alert(1)> [x](command:workbench.action.quit)';
    await e.saveCurve(`"${name}": E6`, name);
    const hover = await e.hover(e.line('E6').getByText('E6'));
    assert.ok((await hover.innerText()).includes(name));
    assert.deepEqual([await hover.locator('img, a').count(), await e.panel.locator('img').count()], [0, 0]);
  });
});
