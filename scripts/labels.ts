// Rebuilds labels/ and schema/ from folders of source texts and workbooks: npm run labels -- DIR...
import { mkdirSync } from 'node:fs';
import { rebuildCatalogue } from '../src/import/rebuild.js';
import { rebuildForms } from '../src/import/rebuild-forms.js';
import { QrtError } from '../src/model/error.js';
import { compileCatalogue } from '../src/open/build.js';
import { packagePath } from '../src/platform/package-root.js';
import { readReleases } from '../src/store/forms.js';
import { jsonSchemas, writeFileAtomically } from '../src/store/index.js';
import { keepParsedYamlIn } from '../src/store/parsed-yaml.js';
import { PARSED_YAML } from './build-cache.js';

keepParsedYamlIn(PARSED_YAML);
try {
  const folders = process.argv.slice(2);
  if (folders.length === 0) throw new QrtError('usage', 'Name the folders of the sources: npm run labels -- DIR...');
  const labels = packagePath('labels');
  const rebuilt = rebuildForms(labels, folders);
  const releases = readReleases(labels);
  const editions = rebuildCatalogue(labels, folders, releases);
  compileCatalogue(labels, packagePath('dist', 'data'), editions, releases);
  for (const { version, forms } of releases) {
    const origin = rebuilt.includes(version) ? 'from its workbook' : 'kept, as its workbook is not in these folders';
    console.log(`taxonomy ${version}: ${forms.length} forms, ${origin}`);
  }
  for (const { act, lang, entries, balance } of editions) {
    const furniture = balance.lines - balance.inEntries - balance.unaccounted;
    console.log(
      `${act} ${lang}: ${entries.length} entries; ${balance.lines} lines = ${balance.inEntries} in entries` +
        ` + ${furniture} furniture + ${balance.unaccounted} unaccounted`,
    );
  }
  mkdirSync(packagePath('schema'), { recursive: true });
  for (const [name, text] of Object.entries(jsonSchemas())) writeFileAtomically(packagePath('schema', name), text);
} catch (error) {
  if (!(error instanceof QrtError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
