import { dirname, join, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../src/read/package-root.js';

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

/** Joins the modules of a look-up into the command's one file: loading them one by one takes longer than Node's own start. */
export async function bundleCommand(): Promise<void> {
  await build({
    entryPoints: [packagePath('src', 'cli', 'main.ts')],
    outfile: OUT,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [keepApart],
    logLevel: 'warning',
  });
}
