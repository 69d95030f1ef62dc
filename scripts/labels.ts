// Rebuilds labels/ and schema/ from a folder of source texts: npm run labels -- DIR
import { mkdirSync } from 'node:fs';
import { rebuildCatalogue } from '../src/import/rebuild.js';
import { QrtError } from '../src/model/error.js';
import { compileCatalogue } from '../src/open/build.js';
import { packagePath } from '../src/platform/package-root.js';
import { jsonSchemas, writeFileAtomically } from '../src/store/index.js';

try {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new QrtError('usage', 'Name the folder of the source texts: npm run labels -- DIR');
  const editions = rebuildCatalogue(packagePath('labels'), folder);
  compileCatalogue(packagePath('labels'), packagePath('dist', 'data'), editions);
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
