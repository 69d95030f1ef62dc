import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Catalogue } from '../src/catalogue/catalogue.js';
import { parseCompiled } from '../src/formats/compiled-file.js';
import { type Measurement, median, medianTimes, runNode } from './measure.js';

const JOB = fileURLToPath(new URL('scale/job.js', import.meta.url));
const QUERIES = [
  'nemateriālie aktīvi',
  'parapdrosinasanas debitoru',
  'emitenta sektoram',
  'tehniskās rezervs',
  'S2606 R340',
];

interface Timed {
  milliseconds: number;
  /** For an import, with the compiling of shards and search data. */
  total: number;
  megabytes: number;
}

const timed = (...args: string[]): Timed => JSON.parse(runNode('--max-old-space-size=8192', JOB, ...args).stdout);

function catalogueOfCopies(
  folder: string,
  sources: string,
  copies: number,
): { imported: Timed; site: Timed; open(): Catalogue } {
  const imported = timed('import', folder, sources, String(copies));
  // The first opening of a folder compiles it, which is no part of building the site.
  timed('open', folder);
  return {
    imported,
    site: timed('site', folder),
    open: () => new Catalogue((path) => parseCompiled(readFileSync(join(folder, 'data', path)))),
  };
}

function growth(work: string, unit: string, large: number, small: number, limit: number): Measurement {
  const peer = { name: 'the catalogue once', value: small };
  return {
    work: `Ten times the catalogue: ${work}`,
    value: large,
    unit,
    peer,
    target: `at most ${limit} times`,
    met: large <= limit * small,
  };
}

/** The import of the source texts, then the same texts under ten times the languages. */
export async function run(sources: string): Promise<Measurement[]> {
  if (!existsSync(sources)) {
    console.error(`Import and scale are left out: ${sources} is not there. Name the source texts with --sources DIR.`);
    return [];
  }
  const scratch = mkdtempSync(join(tmpdir(), 'qrt-bench-'));
  try {
    const once = catalogueOfCopies(join(scratch, 'once'), sources, 1);
    const tenfold = catalogueOfCopies(join(scratch, 'tenfold'), sources, 10);
    const lookUp = (open: () => Catalogue) => () => open().lookup('S.02.01 C0010/R0030', { lang: 'lv' });
    const search = (catalogue: Catalogue) => () => QUERIES.map((query) => catalogue.search(query, { lang: 'lv' }));
    const lookups = medianTimes({ once: lookUp(once.open), tenfold: lookUp(tenfold.open) }, 101);
    const searches = medianTimes({ once: search(once.open()), tenfold: search(tenfold.open()) }, 101);
    const imports = [
      once.imported,
      ...[1, 2].map((round) => timed('import', join(scratch, `again-${round}`), sources, '1')),
    ];
    const middle = (field: keyof Timed): number => median(imports.map((imported) => imported[field]));
    const [milliseconds, total, megabytes] = [middle('milliseconds'), middle('total'), middle('megabytes')];
    return [
      {
        work: 'Import of the six sources, to YAML',
        value: milliseconds / 1000,
        unit: 's',
        target: 'at most 10 s',
        met: milliseconds <= 10_000,
      },
      { work: 'The same, with shards and search data', value: total / 1000, unit: 's' },
      { work: 'The same, peak memory', value: megabytes, unit: 'MB', target: 'at most 1 GB', met: megabytes <= 1024 },
      growth('import', 's', tenfold.imported.total / 1000, total / 1000, 12),
      growth('site build', 's', tenfold.site.total / 1000, once.site.total / 1000, 12),
      growth('first look-up in one language', 'ms', lookups.tenfold, lookups.once, 1.5),
      growth('search in one language', 'ms', searches.tenfold / QUERIES.length, searches.once / QUERIES.length, 1.5),
    ];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
