import { parse, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { ASSET_FOLDER } from '../site/routes/assets.js';
import { packagePath } from '../src/platform/package-root.js';

const WORKERS = { worker: 'worker', annotate: 'annotate/worker', 'filing-worker': 'filing/worker' };

/** No module of src/ is imported for its effects, so one whose exports go unused is left out, tables and all. */
const withoutUnused: Plugin = {
  name: 'without-unused',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.[./]*\/src\/.*\.js$/ }, ({ resolveDir, path }) => ({
      path: resolve(resolveDir, path.replace(/js$/, 'ts')),
      sideEffects: false,
    })),
};

/** Bundles the site's styles and scripts. They are classic scripts, because a page opened from disk can load no module. */
export async function buildSiteAssets(): Promise<void> {
  await build({
    absWorkingDir: packagePath('site'),
    entryPoints: [
      ...['site', 'act', 'form', 'filing', 'suggestions', 'early'].map((out) => ({
        out,
        in: `browser/scripts/${out}.ts`,
      })),
      ...Object.entries(WORKERS).map(([out, file]) => ({ out, in: `browser/${file}.ts` })),
      ...['site.css', 'features.css', 'icon.svg'].map((file) => ({ out: parse(file).name, in: `styles/${file}` })),
    ],
    outdir: ASSET_FOLDER,
    bundle: true,
    format: 'iife',
    minify: true,
    charset: 'utf8',
    target: ['chrome123', 'firefox121', 'safari17.5'],
    loader: { '.svg': 'copy' },
    plugins: [withoutUnused],
    logLevel: 'warning',
  });
}
