// The compiled catalogue, on which the site's pages and other people's applications run the code of the command.
import type { Catalogue } from '../../src/catalogue/catalogue.js';
import { blankFiles, outlinePaths } from '../../src/catalogue/on-demand/files.js';
import { searchedLanguages } from '../../src/catalogue/search/files.js';
import { serializeCompiled } from '../../src/formats/compiled-file.js';
import { compiledPayload } from '../../src/formats/compiled-payload.js';
import { CONCEPTS_PATH, type ShardSource, searchPath, termsPath } from '../../src/model/shard-format.js';
import { ENGLISH } from '../../src/model/term-data.js';
import { packed } from './packed.js';

export function* cataloguePayloads(catalogue: Catalogue): Iterable<[name: string, make: () => string]> {
  const source: ShardSource = (path) => catalogue.compiled(path);
  const terms = [CONCEPTS_PATH, ...[...new Set([ENGLISH, ...catalogue.languages()])].map(termsPath)];
  for (const path of [...outlinePaths(source), ...blankFiles(source).keys(), ...terms]) {
    yield [compiledPayload(path), () => packed(serializeCompiled(source(path)))];
  }
  for (const path of searchedLanguages(catalogue.languages()).map(searchPath)) {
    yield [compiledPayload(path), () => JSON.stringify(source(path))];
  }
}
