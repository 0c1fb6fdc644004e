import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultOf } from '../../../support/curves';
import { ROOT, run, scratch } from '../../../support/project';

/** Says whether V8 took the bytecode that it was offered. */
const SPY = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(...args) {
      super(...args);
      console.error({ false: 'taken', true: 'rejected', undefined: 'none' }[this.cachedDataRejected]);
    }
  };`;

/** Runs a copy of the command line after `change` has had its cache. The answer must be right whatever became of that. */
function fateOfCache(change: (path: string, bytes: Buffer) => void, flags: string[] = []) {
  const cwd = scratch();
  for (const name of ['cli.js', 'program.js', 'program.cache']) copyFileSync(join(ROOT, 'dist', name), join(cwd, name));
  writeFileSync(join(cwd, 'spy.js'), SPY);
  change(join(cwd, 'program.cache'), readFileSync(join(cwd, 'program.cache')));
  const args = [...flags, '-r', './spy.js', 'cli.js', 'x*y*(x + y)', '--refined', '--format', 'json'];
  const { status, stdout, stderr } = run(process.execPath, args, { cwd });
  assert.deepEqual([status, JSON.parse(stdout).curves], [0, [resultOf('x*y*(x + y)', { refined: true })]]);
  return stderr.trim();
}

describe('the stored bytecode of the command line', () => {
  const altered = (text: string | RegExp, other: string) => (path: string, bytes: Buffer) =>
    writeFileSync(path, bytes.toString('latin1').replace(text, other), 'latin1');

  it('is taken by the Node that built it', () => {
    assert.equal(
      fateOfCache(() => undefined),
      'taken',
    );
  });

  it('is not offered if it is missing or cut off, or is from another build or another Node', () => {
    assert.equal(
      fateOfCache((path) => rmSync(path)),
      'none',
    );
    assert.equal(
      fateOfCache((path, bytes) => writeFileSync(path, bytes.subarray(0, bytes.length >> 1))),
      'none',
    );
    assert.equal(fateOfCache(altered(/\["[0-9a-f]{64}/, `["${'0'.repeat(64)}`)), 'none');
    assert.equal(fateOfCache(altered(/(?<="node":")\d/, '0')), 'none');
  });

  it('is done without if a part is lost, or if V8 has other flags', () => {
    assert.equal(
      fateOfCache((path, bytes) => writeFileSync(path, bytes.subarray(bytes.length >> 1))),
      'rejected',
    );
    assert.equal(
      fateOfCache(() => undefined, ['--no-lazy']),
      'rejected',
    );
  });
});
