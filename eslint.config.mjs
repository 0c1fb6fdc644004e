import { readdirSync } from 'node:fs';
import { URL } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Data flows down this list, and imports point only up it. */
const LAYERS = [
  'refusals',
  'algebra',
  'semigroup',
  'curve',
  'methods',
  'verify',
  'zeta',
  'sgrp',
  'storage',
  'format',
  'jobs',
  'editor',
  'cli',
];
const METHODS = readdirSync(new URL('src/methods', import.meta.url)).filter((name) => !name.includes('.'));
const NODE = { regex: '^node:', message: 'This code runs without Node.' };
const VSCODE = { regex: '^vscode$', message: 'Only src/editor may use VS Code.' };
const TOOLKIT = { regex: 'webview-ui-toolkit', message: 'Only webview/elements/toolkit.ts may use the toolkit.' };
const HOST_CODE = {
  regex: '/src/(?!format/|refusals/|zeta/result$|editor/panel/messages$)',
  allowTypeImports: true,
  message: 'The panel may use only what words and draws a result.',
};
const RAW_UNICODE = {
  selector: String.raw`TaggedTemplateExpression TemplateElement[value.raw=/[^\0-\x7f]/]`,
  message: 'The build escapes what is not ASCII, and that would change a raw string. Use a plain one.',
};

function forbid(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** `siblings` are folders above the layer that it must stay independent of. */
function layerRule(layer, folder = layer, siblings = []) {
  const index = LAYERS.indexOf(layer);
  const later = [...(layer === 'cli' ? ['editor'] : LAYERS.slice(index + 1)), 'webview', ...siblings];
  return forbid(
    [`src/${folder}/**`, ...(layer === 'cli' ? ['src/index.ts'] : [])],
    { regex: `\\.\\./(${later.join('|')})/|^\\./editor/`, message: `src/${folder} may not use this folder.` },
    ...(index < LAYERS.indexOf('jobs') ? [NODE] : []),
    ...(layer === 'editor' ? [] : [VSCODE]),
  );
}

export default defineConfig(
  globalIgnores(['dist', 'out', '.vscode-test']),
  js.configs.recommended,
  {
    files: ['*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { __dirname: false, console: false, process: false } },
  },
  {
    files: ['test/**/*.ts', 'src/methods/*/assembly/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    ignores: ['src/methods/*/assembly/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-meaningless-void-operator': 'off',
      // Strings are split into code points on purpose.
      '@typescript-eslint/no-misused-spread': 'off',
      'no-restricted-syntax': ['error', RAW_UNICODE],
    },
  },
  ...LAYERS.map((layer) => layerRule(layer)),
  layerRule('verify', 'verify', ['methods']),
  ...METHODS.map((method) =>
    layerRule(
      'methods',
      `methods/${method}`,
      METHODS.filter((other) => other !== method),
    ),
  ),
  forbid(['webview/**'], NODE, VSCODE, HOST_CODE, TOOLKIT),
  forbid(['webview/elements/toolkit.ts'], NODE, VSCODE, HOST_CODE),
);
