import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import command from '../src/cli/qrt.cjs';
import { packagePath } from '../src/platform/package-root.js';

export const COMMAND = packagePath('dist', 'src', 'cli', 'qrt.cjs');

/** What a look-up seldom or never needs is not loaded until it is used. */
const STAND_INS: Record<string, string> = {
  'fuse.js': "export default function Fuse(...args) { return new (load('fuse.js'))(...args); }",
  'node:zlib': "export const crc32 = (bytes) => load('node:zlib').crc32(bytes);",
  'node:module': "export const createRequire = (path) => load('node:module').createRequire(path);",
  'node:child_process': "export const spawn = (...args) => load('node:child_process').spawn(...args);",
};

/** The other questions that a `Catalogue` answers. They are over a third of its code, which takes time to start. */
const OTHER_QUESTIONS = /^\.\/(?:(?:search|compare|explain|translate)\/|forms\/changes\.js|name-bundle\.js)/;
const CATALOGUE = packagePath('src', 'catalogue', 'catalogue.ts');

/** A module whose functions are those of the built one, which is loaded when the first of them is called. */
async function loadedLate(path: string): Promise<string> {
  const built = posix.join('../catalogue', path);
  const exported = Object.entries(await import(new URL(built, pathToFileURL(COMMAND)).href));
  return exported
    .filter(([, value]) => typeof value === 'function')
    .map(([name]) => `export function ${name}(...args) { return load('${built}').${name}(...args); }`)
    .join('\n');
}

const onDemand: Plugin = {
  name: 'on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, importer }) =>
      STAND_INS[path] || (importer === CATALOGUE && OTHER_QUESTIONS.test(path))
        ? { path, namespace: 'stand-in' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, async ({ path }) => ({
      contents: STAND_INS[path] ?? (await loadedLate(path)),
    }));
  },
};

/** V8 compiles a function when it first runs, so what it has compiled is saved after real look-ups of each sort. */
const COMPILE = `
  const { COMPILED, runBundle } = require(process.argv[1]);
  const script = runBundle();
  for (const reference of ['S.01.02 C0010/R0100', 'S.14.02 C0010']) {
    process.argv.splice(3, Infinity, reference, '--lang', 'it', '--no-labels');
    script.runInThisContext()(require, process.argv[1], (specifier) => import(specifier));
  }
  process.on('exit', () => {
    require('node:fs').writeFileSync(COMPILED, script.createCachedData());
    // A cell without text ends with 1.
    if (process.exitCode === 1) process.exitCode = 0;
  });`;

/** Joins the modules of a look-up into one script, and compiles it. See src/cli/qrt.cts. */
export async function bundleCommand(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('src', 'cli', 'main.ts')],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'inline',
    define: { 'import.meta.url': 'fileUrl' },
    plugins: [onDemand],
    logLevel: 'warning',
  });
  // A script of `vm` has no `import()` of its own.
  const script = outputFiles[0]?.text.replace(/\bimport\(/g, 'importModule(');
  // esbuild leaves regular expressions as they are, and a text of ASCII alone is read faster.
  const code = script?.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const start = "'use strict'; const load = require, fileUrl = require('node:url').pathToFileURL(file).href;";
  rmSync(command.COMPILED, { force: true });
  writeFileSync(command.BUNDLE, `(function (require, file, importModule) { ${start}\n${code}\n})`);
  execFileSync(process.execPath, ['-e', COMPILE, COMMAND, 'lookup', 'S.02.01 C0010/R0030', '--no-labels'], {
    stdio: 'pipe',
  });
}
