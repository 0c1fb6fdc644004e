import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, ROOT, scratch } from '../../support/project';

const cwd = join(ROOT, 'test', 'fixtures', 'stored');
const stored = (name: string) => JSON.parse(readFileSync(join(cwd, name), 'utf8')).curves;
const printed = (...args: string[]) => JSON.parse(cli([...args, '--format', 'json'], { cwd }).stdout).curves;

/** Later releases add fields. */
function assertHolds(results: any[], old: any[], only?: string[]) {
  const pick = (entry: object, i: number) => (only ?? Object.keys(old[i])).map((field) => [field, entry[field]]);
  assert.deepEqual(results.map(pick), old.map(pick));
}

describe('files stored by release 1.0 (slow)', () => {
  const SERIES = ['name', 'generators', 'parametrisation', 'classes', 'refined'];

  it('open whole, as JSON', () => {
    for (const name of ['results-1.json', 'more-1.json', 'omissions-1.json']) assertHolds(printed(name), stored(name));
    assert.match(cli(['results-1.json', '--form', 'tree', '--max-level', '3'], { cwd }).stdout, /tikzpicture/);
  });

  it('open as .sgrp', () => {
    assertHolds(printed('curves-1.sgrp', '--refined'), stored('results-1.json'), SERIES);
    // The last curve was stored with an unknown.
    const resolved = printed('more-1.sgrp', '--refined', '--max-level', '5').slice(0, -1);
    assertHolds(resolved, stored('more-1.json').slice(0, -1), SERIES);
  });

  it('open as shards', () => {
    assertHolds(printed('merge', 'shard-*-of-2.json'), stored('results-1.json'), SERIES);
    assertHolds(printed('merge', 'more-shard-*-of-2.json'), stored('more-1.json'), [...SERIES, 'method', 'unknowns']);
  });

  it('open as shards of format 2, also beside a shard that is counted now', () => {
    const job = ['<7,8>', '<9,11,13>', 'x*y*(x + y)', '--max-level', '24'];
    const whole = printed(...job);
    assertHolds(printed('merge', 'format-2-shard-*-of-2.json'), whole, SERIES);
    const fresh = join(scratch(), 'shard.json');
    writeFileSync(fresh, cli([...job, '--shard', '2/2']).stdout);
    assert.deepEqual(printed('merge', 'format-2-shard-1-of-2.json', fresh), whole);
  });
});
