import { dirname, join, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/platform/package-root.js';

const OUT = packagePath('dist', 'src', 'cli', 'main.js');

/** What is loaded on demand stays a file of its own. So does the error class, which both sides must share. */
const keepApart: Plugin = {
  name: 'keep-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const source = relative(packagePath(), join(resolveDir, path));
      if (kind !== 'dynamic-import' && source !== join('src', 'model', 'error.js')) return undefined;
      return { path: `./${relative(dirname(OUT), packagePath('dist', source)).replaceAll(sep, '/')}`, external: true };
    });
  },
};

/** commander is CommonJS, which `require` loads faster than `import` does. Fuse is not loaded until a search uses it. */
const STAND_INS: Record<string, string> = {
  commander: "export const { Command, CommanderError, InvalidArgumentError, Option } = load('commander');",
  'fuse.js': "export default function Fuse(...args) { return new (load('fuse.js'))(...args); }",
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      STAND_INS[path] ? { path, namespace: 'stand-in' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module'; const load = createRequire(import.meta.url); ${STAND_INS[path]}`,
    }));
  },
};

/** Joins the modules of a look-up into the command's one file: loading them one by one takes longer than Node's own start. */
export async function bundleCommand(): Promise<void> {
  await build({
    entryPoints: [packagePath('src', 'cli', 'main.ts')],
    outfile: OUT,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [keepApart, standIns],
    logLevel: 'warning',
  });
}
