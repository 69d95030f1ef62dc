import { build } from 'esbuild';
import { ASSET_FOLDER } from '../site/routes/assets.js';
import { packagePath } from '../src/platform/package-root.js';

const ENTRIES = {
  site: 'browser/main.ts',
  tools: 'browser/tools.ts',
  form: 'browser/form.ts',
  early: 'browser/early.ts',
  worker: 'browser/worker.ts',
  annotate: 'browser/annotate/worker.ts',
  filing: 'browser/filing/main.ts',
  'filing-worker': 'browser/filing/worker.ts',
  icon: 'styles/icon.svg',
};

/** Bundles the site's styles and scripts. They are classic scripts, because a page opened from disk can load no module. */
export async function buildSiteAssets(): Promise<void> {
  const entries = [...Object.entries(ENTRIES), ['site', 'styles/site.css'] as const];
  await build({
    entryPoints: entries.map(([out, file]) => ({ out, in: packagePath('site', file) })),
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
