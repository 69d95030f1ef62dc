// The compiled catalogue, on which the site's pages and other people's applications run the code of the command.

import type { Catalogue } from '../../src/catalogue/catalogue.js';
import { blankFiles, outlinePaths } from '../../src/catalogue/on-demand/files.js';
import { searchedLanguages } from '../../src/catalogue/search/files.js';
import { serializeCompiled } from '../../src/formats/compiled-file.js';
import { compiledPayload } from '../../src/formats/compiled-payload.js';
import { CONCEPTS_PATH, type ShardSource, searchPath, termsPath } from '../../src/model/shard-format.js';
import { ENGLISH } from '../../src/model/term-data.js';
import { distinct } from '../../src/util/distinct.js';
import { json, packed, type Route } from './route.js';

export function* cataloguePayloads(catalogue: Catalogue): Iterable<Route> {
  const source: ShardSource = (path) => catalogue.compiled(path);
  const terms = [CONCEPTS_PATH, ...distinct([ENGLISH, ...catalogue.languages()]).map(termsPath)];
  for (const path of [...outlinePaths(source), ...blankFiles(source).keys(), ...terms])
    yield packed(compiledPayload(path), () => source(path), serializeCompiled);
  for (const path of searchedLanguages(catalogue.languages()).map(searchPath))
    yield json(compiledPayload(path), () => source(path));
}
