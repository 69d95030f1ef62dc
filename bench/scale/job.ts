// One timed job in a process of its own: node job.js JOB FOLDER [SOURCES COPIES]. Prints its milliseconds and peak MB.
import { join } from 'node:path';
import { buildSite } from '../../site/build/build.js';
import { buildEditions, type SourceText } from '../../src/curate/pipeline.js';
import { readSources } from '../../src/import/rebuild.js';
import { compileCatalogue } from '../../src/open/build.js';
import { openCatalogue } from '../../src/open/open.js';
import { packagePath } from '../../src/platform/package-root.js';
import { readActs, writeActs, writeEditions } from '../../src/store/index.js';

const [job, folder = '', sources = '', copies = '1'] = process.argv.slice(2);
const labels = join(folder, 'labels');

/** The first copy keeps its language; the others get made-up codes such as `lvb`. */
function copyOf(source: SourceText, copy: number): SourceText {
  const code = source.language.code + (copy === 0 ? '' : String.fromCharCode(97 + copy));
  return { ...source, language: { ...source.language, code } };
}

function importCopies(): number {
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

if (job === 'open') await openCatalogue({ labels, compileAhead: true });
if (job === 'site') await buildSite({ labels }, join(folder, 'site'));
const milliseconds = job === 'import' ? importCopies() : performance.now();
console.log(
  JSON.stringify({ milliseconds, total: performance.now(), megabytes: process.resourceUsage().maxRSS / 1024 }),
);
