// One timed job in a process of its own: node job.js JOB FOLDER [SOURCES COPIES]. Prints its milliseconds and peak MB.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSite } from '../../site/index.js';
import { writeSite } from '../../site/write.js';
import { Catalogue } from '../../src/catalogue/catalogue.js';
import { buildEditions, type SourceText } from '../../src/curate/pipeline.js';
import { parseCompiled } from '../../src/formats/compiled-file.js';
import { readSources } from '../../src/import/rebuild.js';
import { compileCatalogue } from '../../src/open/build.js';
import { packagePath } from '../../src/platform/package-root.js';
import { readActs, writeActs, writeEditions } from '../../src/store/index.js';

const [job, folder = '', sources = '', copies = '1'] = process.argv.slice(2);

/** The first copy keeps its language; the others get made-up codes such as `lvb`. */
function copyOf(source: SourceText, copy: number): SourceText {
  const code = source.language.code + (copy === 0 ? '' : String.fromCharCode(97 + copy));
  return { ...source, language: { ...source.language, code } };
}

function importCopies(): number {
  const labels = join(folder, 'labels');
  const texts = Array.from({ length: Number(copies) }, (_, copy) =>
    readSources(packagePath('labels'), sources).map((source) => copyOf(source, copy)),
  );
  const editions = buildEditions(texts.flat());
  writeEditions(labels, editions);
  writeActs(labels, readActs(packagePath('labels')));
  const imported = performance.now();
  compileCatalogue(labels, join(folder, 'data'), editions);
  return imported;
}

async function buildSite(): Promise<number> {
  const catalogue = new Catalogue((path) => parseCompiled(readFileSync(join(folder, 'data', path))));
  await writeSite(createSite(catalogue), join(folder, 'site'));
  return performance.now();
}

const milliseconds = job === 'import' ? importCopies() : await buildSite();
console.log(
  JSON.stringify({ milliseconds, total: performance.now(), megabytes: process.resourceUsage().maxRSS / 1024 }),
);
