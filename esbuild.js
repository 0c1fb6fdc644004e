// Builds the product into dist/. With --tests, also builds the tests and their scripts into out/.
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const { readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const { version } = require('./package.json');

/** Compiles a method's AssemblyScript kernel once, and serves its bytes as the module `<method>-kernel`. */
function kernelPlugin() {
  const compiled = new Map();
  async function compile(method) {
    const asc = await import('assemblyscript/asc');
    const folder = `src/methods/${method}/assembly`;
    const shared = ['--outFile', 'kernel.wasm', '-O3', '--noAssert', '--runtime', 'stub'];
    let binary;
    const { error, stderr } = await asc.main(
      [`${folder}/kernel.ts`, '--config', `${folder}/asconfig.json`, ...shared],
      { writeFile: (_, contents) => void (binary = contents) },
    );
    if (error) throw new Error(stderr.toString());
    return binary;
  }
  return {
    name: 'kernels',
    setup(build) {
      build.onResolve({ filter: /^\w+-kernel$/ }, (args) => ({ path: args.path.split('-')[0], namespace: 'kernel' }));
      build.onLoad({ filter: /./, namespace: 'kernel' }, async ({ path: method }) => {
        if (!compiled.has(method)) compiled.set(method, compile(method));
        return { contents: await compiled.get(method), loader: 'binary' };
      });
    },
  };
}

/** KaTeX lists three formats of each font, and VS Code needs only the first. */
const woff2Only = {
  name: 'woff2-only',
  setup: (build) =>
    build.onLoad({ filter: /katex\.css$/ }, (args) => ({
      contents: readFileSync(args.path, 'utf8').replace(/,\s*url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g, ''),
      loader: 'css',
    })),
};

const node = {
  absWorkingDir: __dirname,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // `import()` becomes a late `require`, which does not start Node's loader of ES modules.
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
  // A bundled ES module asks for its own place only to build a `require`, which takes a path too.
  define: { VERSION: JSON.stringify(version), 'import.meta.url': '__filename' },
  plugins: [kernelPlugin()],
};

/** The licences of the packages that are bundled have to travel with them. */
function writeLicences(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  writeFileSync('dist/licenses.txt', notices.join(`\n${'-'.repeat(80)}\n`));
}

const product = {
  ...node,
  // lru-cache would load Node's timing module for a clock that nothing here reads.
  define: { ...node.define, performance: 'Date' },
  minify: true,
  outdir: 'dist',
  metafile: true,
  sourcemap: true,
};

/** The program, the small cli.js that starts it, and V8's bytecode for it. See src/cli/start/. */
async function buildCommandLine() {
  const program = await esbuild.build({
    ...product,
    entryPoints: { program: 'src/cli/main.ts' },
    banner: { js: '(function (require, __filename, __dirname) {' },
    footer: { js: '})' },
  });
  // esbuild escapes all but regular expressions and tagged templates, and ESLint keeps the latter ASCII.
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const ascii = readFileSync('dist/program.js', 'utf8').replace(/[\x80-\uffff]/g, escaped);
  writeFileSync('dist/program.js', ascii);
  const hash = createHash('sha256').update(ascii).digest('hex');
  const start = { ...node, define: { PROGRAM_HASH: JSON.stringify(hash) } };
  await esbuild.build({ ...start, entryPoints: ['src/cli/start/launch.ts'], outfile: 'dist/cli.js' });
  const { outputFiles } = await esbuild.build({ ...start, entryPoints: ['src/cli/start/warmUp.ts'], write: false });
  execFileSync(process.execPath, ['-'], {
    input: outputFiles[0].text,
    cwd: 'dist',
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  return program;
}

function buildProduct() {
  return Promise.all([
    buildCommandLine(),
    esbuild.build({
      ...product,
      entryPoints: {
        extension: 'src/extension.ts',
        index: 'src/index.ts',
        worker: 'src/jobs/worker.ts',
        helper: 'src/jobs/helper.ts',
      },
      external: ['vscode'],
    }),
    esbuild.build({
      absWorkingDir: __dirname,
      entryPoints: { panel: 'webview/main.ts' },
      bundle: true,
      minify: true,
      target: 'es2022',
      loader: { '.woff2': 'file' },
      assetNames: 'fonts/[name]',
      outdir: 'dist/webview',
      metafile: true,
      plugins: [woff2Only],
    }),
  ]).then(writeLicences);
}

function buildTests() {
  const sources = readdirSync('test', { recursive: true }).filter((file) => /\.(test|script)\.ts$/.test(file));
  return esbuild.build({
    ...node,
    define: { ...node.define, PROJECT_ROOT: JSON.stringify(__dirname) },
    entryPoints: sources.map((file) => path.join('test', file)),
    packages: 'external',
    external: ['vscode'],
    outdir: 'out',
    outbase: 'test',
    sourcemap: true,
  });
}

process.chdir(__dirname);
const withTests = process.argv.includes('--tests');
for (const folder of withTests ? ['dist', 'out'] : ['dist']) rmSync(folder, { recursive: true, force: true });
Promise.all([buildProduct(), withTests && buildTests()]).catch((error) => {
  // esbuild has already printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
});
