import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../package.json';
import { usage } from '../../src/cli/usage';
import { FORM_NAMES } from '../../src/format/latex/forms';
import { errorsOf, parseDocument } from '../../src/sgrp/document';
import { DEFAULT_BUDGET } from '../../src/zeta/job';
import { METHOD_OPTIONS } from '../../src/zeta/methods';
import { resultOf } from '../support/curves';
import { cli, ROOT, succeed } from '../support/project';

const PAGES = [
  'README.md',
  ...['docs', 'media/walkthrough'].flatMap((folder) =>
    readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`),
  ),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

function blocks(language: string): string[] {
  const found = PAGES.flatMap((page) =>
    [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, body]) => body),
  );
  assert.ok(found.length > 0);
  return found;
}

describe('the docs', () => {
  it('show what the command line prints (slow)', () => {
    for (const session of blocks('console').flatMap((block) => block.split(/^\$ hilbert-zeta /m).slice(1))) {
      const [line, ...shown] = session.trimEnd().split('\n');
      const args = [...line.matchAll(/(['"])(.*?)\1|\S+/g)].map(([word, , quoted]) => quoted ?? word);
      const { stdout, stderr } = cli(args, { cwd: ROOT });
      // A line of dots stands for any lines.
      const pattern = shown
        .map((text) => (text.trim() === '…' ? '[^]*' : `${text.replace(/[^\w ]/g, '\\$&')}\\n`))
        .join('');
      assert.match(stdout + stderr, new RegExp(`^${pattern}$`), line);
    }
  });

  it('have .sgrp examples without mistakes', () => {
    for (const text of [...blocks('sgrp'), read('examples/tour.sgrp')])
      assert.deepEqual(errorsOf(parseDocument(text)), []);
  });

  it('have a library example that prints what its comments say (slow)', () => {
    for (const code of blocks('js')) {
      const expected = [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, text]) => `${text}\n`).join('');
      assert.equal(succeed(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT }), expected);
    }
  });

  it('name every command, setting, flag, form and JSON field', () => {
    const { commands, configuration } = manifest.contributes;
    for (const id of [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)])
      assert.ok(read('docs/editor.md').includes(`\`${id}\``), id);
    const result = resultOf('(t^4,t^6+t^7)\nmodule (4)', { strata: true, knot: true, verify: 2 });
    const others = [
      resultOf('<40..79>'),
      resultOf('x^2 + y^2', { method: 'link' }),
      resultOf('(4;6,7)', { verify: 'link' }),
    ];
    const names = {
      'command-line': usage().match(/--[a-z-]+/g)!,
      outputs: FORM_NAMES,
      json: Object.keys(Object.assign({}, result, result.modules[0], result.knot, ...others, others[1].components[0])),
    };
    for (const [page, list] of Object.entries(names))
      for (const name of list) assert.match(read(`docs/${page}.md`), new RegExp(`\`${name}[\` ]`), name);
    assert.deepEqual(configuration.properties['hilbertZeta.method'].enum, METHOD_OPTIONS);
    assert.equal(DEFAULT_BUDGET, configuration.properties['hilbertZeta.budget'].default);
  });

  it('link only to files that exist', () => {
    for (const page of PAGES) {
      for (const [, target] of read(page).matchAll(/\]\((?!https:)([\w./-]+)(#[\w-]+)?\)/g))
        assert.ok(existsSync(join(ROOT, dirname(page), target)), `${page}: ${target}`);
    }
  });
});
