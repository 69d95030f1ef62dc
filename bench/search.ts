import { gzipSync } from 'node:zlib';
import { loadIndex } from '../src/catalogue/search/load.js';
import { nameRecords } from '../src/catalogue/search/names.js';
import type { CatalogueRecord } from '../src/catalogue/types.js';
import { shippedCatalogue } from '../src/open/open.js';
import { loadLanguage } from '../src/platform/languages.js';
import { type Measurement, medianTimes, milliseconds, percentile } from './measure.js';
import { miniSearchOver } from './search/minisearch.js';
import { isAnswered, type Query, readQueries } from './search/queries.js';

type Engine = (query: Query) => CatalogueRecord[];

interface Trial {
  lang: string;
  time: number;
  isRight: boolean;
}

const HITS = 5;
const LARGEST = 'lv';
const WARM_UP_ROUNDS = 3;

/** The engines take turns at each query, and at going first, so that a busy machine slows them alike. */
function race(engines: readonly Engine[], queries: readonly Query[]): Trial[][] {
  const runs = engines.map((engine) => ({ engine, trials: [] as Trial[] }));
  queries.forEach((query, at) => {
    for (const { engine, trials } of at % 2 === 0 ? runs : runs.toReversed()) {
      let hits: CatalogueRecord[] = [];
      const time = milliseconds(() => (hits = engine(query)));
      trials.push({ lang: query.lang, time, isRight: isAnswered(query, hits) });
    }
  });
  return runs.map(({ trials }) => trials);
}

function timeRows(what: string, ours: readonly Trial[], theirs: readonly Trial[]): Measurement[] {
  return Object.entries({ median: 0.5, '95th percentile': 0.95 }).map(([name, share]) => {
    const [value = 0, peer = 0] = [ours, theirs].map((trials) =>
      percentile(
        trials.map(({ time }) => time),
        share,
      ),
    );
    return {
      work: `Search, ${ours.length} ${what}, ${name}`,
      value,
      unit: 'ms',
      peer: { name: 'MiniSearch', value: peer },
      target: 'no slower than the peer',
      met: value <= peer,
    };
  });
}

function rightRow(ours: readonly Trial[], theirs: readonly Trial[]): Measurement {
  const [value = 0, peer = 0] = [ours, theirs].map(
    (trials) => (100 * trials.filter(({ isRight }) => isRight).length) / trials.length,
  );
  return {
    work: `Search, right answer in the top ${HITS} of ${ours.length} queries`,
    value,
    unit: '%',
    peer: { name: 'MiniSearch', value: peer },
    target: 'more than the peer',
    met: value > peer,
  };
}

export async function run(): Promise<Measurement[]> {
  const catalogue = shippedCatalogue();
  const peers = new Map(
    catalogue.names.languages().map((lang) => {
      const records = [
        ...catalogue.records().filter((record) => record.lang === lang),
        ...nameRecords(catalogue, lang),
      ];
      return [lang, miniSearchOver(records, loadLanguage(lang).search)];
    }),
  );
  const engines: Engine[] = [
    ({ text, lang }) => catalogue.search(text, { lang, limit: HITS }),
    ({ text, lang }) => peers.get(lang)?.(text, HITS) ?? [],
  ];
  const queries = readQueries('bench/search/queries.tsv');
  // Other queries warm the code up, so that each measured one is timed the first time that it is seen.
  const others = ['queries', 'wider-queries']
    .flatMap((name) => readQueries(`test/catalogue/search/${name}.tsv`))
    .filter(({ type, text }) => type !== 'code' && !queries.some((query) => query.text === text));
  for (let round = 0; round < WARM_UP_ROUNDS; round++) race(engines, others);

  const [ours = [], theirs = []] = race(engines, queries);
  // No query above is in English, so one loads that index on both sides.
  race(engines, [{ lang: 'en', type: 'names', text: 'technical provisions', answers: [] }]);
  const [ourNames = [], theirNames = []] = race(engines, readQueries('bench/search/name-queries.tsv'));
  const only = (wanted: string, trials: Trial[]): Trial[] => trials.filter(({ lang }) => lang === wanted);
  const json = JSON.stringify(catalogue.searchData(LARGEST));
  const kilobytes = gzipSync(json).length / 1000;
  return [
    ...timeRows('queries in four languages', ours, theirs),
    ...timeRows('of them in Latvian', only(LARGEST, ours), only(LARGEST, theirs)),
    rightRow(ours, theirs),
    ...timeRows('queries for names in five languages', ourNames, theirNames),
    ...timeRows('of them in English', only('en', ourNames), only('en', theirNames)),
    rightRow(ourNames, theirNames),
    {
      work: 'Latvian search data, gzipped',
      value: kilobytes,
      unit: 'kB',
      target: 'at most 400 kB',
      met: kilobytes <= 400,
    },
    { work: 'Loading it', value: medianTimes({ load: () => loadIndex(JSON.parse(json)) }, 5).load, unit: 'ms' },
  ];
}
