import { parse } from 'node:path';
import { build } from 'esbuild';
import { ASSET_FOLDER } from '../site/routes/assets.js';
import { packagePath } from '../src/platform/package-root.js';

const WORKERS = { worker: 'worker', annotate: 'annotate/worker', 'filing-worker': 'filing/worker' };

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
    logLevel: 'warning',
  });
}
