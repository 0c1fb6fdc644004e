import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { assertRefused, curves, folderWith } from '../../support/commandLine';
import { resultOf } from '../../support/curves';
import { cli, CLI, ROOT, run, succeed } from '../../support/project';

describe('the command line among shells and signals', () => {
  const generators = (args: string[], where = {}) => curves(args, where).map((curve) => curve.generators.join());

  it('takes a curve that starts with a minus sign', () => {
    assert.deepEqual(generators(['--refined', '-x^3+y^2', '-y3+x5']), ['2,3', '3,5']);
    assertRefused(['E6', '-x'], /--help/, {}, 2);
  });

  it('takes off single quotes that arrive as text, unless a ^ may be lost', () => {
    assert.deepEqual(generators(["'E6'", "'y^3", '=', "x^7'", "'(4,", "5)'"]), ['3,4', '3,7', '4,5']);
    assertRefused(["'(x+y)2-x5'"], /Use double quotes/, {}, 2);
  });

  it('expands a star that the shell has left', () => {
    const where = folderWith({ 'a (10).sgrp': 'E8', 'a (2).sgrp': 'E6', 'b.txt': 'A2' });
    assert.deepEqual(generators(['a (*).sgrp'], where), ['3,4', '3,5']);
    assertRefused(['*.json'], /no such file/, where);
  });

  it('numbers a script variable by its curve’s place in the input', () => {
    const names = (...args: string[]) => cli([...args, '--format', 'gap']).stdout.match(/^hilbertZ\d*\b/gm);
    assert.deepEqual(names('A2', '<40,41>', 'E6'), ['hilbertZ1', 'hilbertZ3']);
    assert.deepEqual(names('<4,6>\nE6\nmodule (1)\nE8'), ['hilbertZ2', 'hilbertZ3']);
    assert.deepEqual(names('<40,41>', 'E6'), ['hilbertZ2']);
  });

  describe('with more output than a pipe holds', () => {
    // One is written at once, and the other curve by curve.
    const RUNS = [
      ['<3,160>', '--refined'],
      ['<3,160>', '<13,14>', '<3,161>', '--refined'],
    ];
    const inShell = (script: string, args: string[]) =>
      run('bash', ['-c', script, '-', process.execPath, CLI, ...args]);

    before(function () {
      if (process.platform !== 'linux') this.skip();
    });

    it('gives a slow reader all of it in order, also through a pipe that does not block (slow)', () => {
      for (const args of RUNS) {
        const { stdout } = cli(args);
        assert.ok(stdout.length > 2 ** 17);
        // Node's own stream makes the pipe one that does not block.
        for (const flag of ['', '--import data:text/javascript,process.stdout']) {
          for (const reader of ['read -rN1; sleep 0.5; printf %s "$REPLY"; cat', 'dd bs=256 status=none'])
            assert.ok(
              inShell(`"$1" ${flag} "\${@:2}" | { ${reader}; }`, args).stdout === stdout,
              `${args} ${flag} | ${reader}`,
            );
        }
      }
    });

    it('ends quietly if the reader leaves, and says so if the disk is full (slow)', () => {
      for (const args of RUNS) {
        const left = inShell('"$@" | head -c 1 >/dev/null; exit $PIPESTATUS', args);
        const full = inShell('"$@" >/dev/full', args);
        assert.deepEqual([left.status, left.stderr, full.status], [1, '', 1]);
        assert.match(full.stderr, /^hilbert-zeta: Cannot write the output: ENOSPC.*\n$/);
      }
    });
  });

  /** The second curve's omission is reported when the first is done, and the rest take very long. */
  async function interrupted(signal: NodeJS.Signals, format: string, rest = ['<26,27>']) {
    const args = ['<13,14>', '<40,41>', ...rest, '--budget', '1e15', '--refined', '--format', format];
    const child = spawn(process.execPath, [CLI, ...args]);
    const closed = once(child, 'close');
    await once(child.stderr, 'data');
    child.kill(signal);
    let output = '';
    for await (const chunk of child.stdout) output += chunk;
    return { output, status: (await closed)[0] };
  }

  it('hands over the finished curves when it is interrupted (slow)', async function () {
    if (process.platform === 'win32') this.skip();
    for (const [signal, format, status] of [
      ['SIGINT', 'json', 130],
      ['SIGTERM', 'text', 143],
      ['SIGHUP', 'latex', 129],
      ['SIGINT', 'csv', 130],
    ] as const) {
      const { stdout } = cli(['<13,14>', '<40,41>', '--budget', '1e15', '--refined', '--format', format]);
      assert.ok(stdout.length > 2 ** 16);
      assert.deepEqual(await interrupted(signal, format), { output: stdout, status }, format);
    }
  });

  it('heeds a signal between curves that are each too brief for a thread of their own (slow)', async function () {
    if (process.platform === 'win32') this.skip();
    const { output, status } = await interrupted('SIGINT', 'json', new Array(1000).fill('<15,16>'));
    const [first, , ...later] = JSON.parse(output).curves;
    assert.deepEqual([status, first], [130, resultOf('<13,14>', { refined: true })]);
    assert.ok(later.length < 1000 && later.every(({ complete }) => complete));
  });

  it('gives the same results before and after a curve that needs the other thread', () => {
    const texts = ['E6', 'x*y*(x + y)', '<4,6,13>'];
    assert.deepEqual(
      curves([...texts, '--refined']),
      texts.map((text) => resultOf(text, { refined: true })),
    );
  });

  it('answers under ulimit -v, as does the library (slow)', function () {
    if (process.platform !== 'linux') this.skip();
    const limited = (...args: string[]) =>
      JSON.parse(succeed('bash', ['-c', 'ulimit -v 8000000; exec "$@"', '-', process.execPath, ...args]));
    const args = ['E6', '<17,18>', '--max-level', '110', '--threads', '64'];
    assert.deepEqual(limited(CLI, ...args, '--format', 'json').curves, curves(args.slice(0, -2)));
    const program = `JSON.stringify(require(process.argv[1]).compute('<5,7>\\n<3,70>', { refined: true }))`;
    assert.deepEqual(
      limited('-p', program, join(ROOT, 'dist', 'index.js')),
      ['<5,7>', '<3,70>'].map((text) => resultOf(text, { refined: true })),
    );
  });
});
