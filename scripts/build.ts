// Runs after tsc: everything else that dist/ holds.
import { chmodSync, writeFileSync } from 'node:fs';
import { compileCatalogue } from '../src/open/build.js';
import { packagePath } from '../src/platform/package-root.js';
import { keepParsedYamlIn } from '../src/store/parsed-yaml.js';
import { cachedStep, PARSED_YAML } from './build-cache.js';
import { bundleCommand, COMMAND } from './bundle-command.js';
import { buildBundles } from './bundles.js';
import { writeCommonJsTypes } from './commonjs-types.js';
import { buildSiteAssets } from './site-assets.js';

keepParsedYamlIn(PARSED_YAML);
cachedStep('data', { modules: ['src/open/build.ts', 'scripts/bundles.ts'], folders: ['labels', 'languages'] }, () => {
  compileCatalogue(packagePath('labels'), packagePath('dist', 'data'));
  buildBundles();
});
await buildSiteAssets();
await bundleCommand();
await writeCommonJsTypes();
chmodSync(COMMAND, 0o755);
writeFileSync(packagePath('dist', '.built'), '');
