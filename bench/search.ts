import { gzipSync } from 'node:zlib';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';
import { loadIndex } from '../src/catalogue/search/index.js';
import type { CatalogueRecord } from '../src/catalogue/types.js';
import { shippedCatalogue } from '../src/open/open.js';
import { type Measurement, median, medianTimes, milliseconds, percentile } from './measure.js';
import { answersOf, makeQueries, type Query } from './search/queries.js';

type Engine = (query: string) => CatalogueRecord[];

interface Outcome {
  times: number[];
  /** Per cent of the queries with a right answer among the hits. */
  right: number;
}

const LANG = 'lv';
const HITS = 5;
const SEED = 2450;
const OF_EACH_TYPE = 50;
/** Fuse takes seconds for a query, so it gets every tenth. */
const FUSE_STEP = 10;

/** The peers search the same records, by label, text and codes, with the label counting double. */
function peersOver(records: CatalogueRecord[]): Record<'fuse' | 'mini', Engine> {
  const documents = records.map(({ label, text, template, codes }, id) => ({
    id,
    label,
    text,
    codes: [template, ...codes].join(' '),
  }));
  const fuse = new Fuse(documents, { keys: [{ name: 'label', weight: 2 }, 'text', 'codes'], ignoreLocation: true });
  const mini = new MiniSearch({
    fields: ['label', 'text', 'codes'],
    searchOptions: { fuzzy: 0.2, prefix: true, boost: { label: 2 } },
  });
  mini.addAll(documents);
  return {
    fuse: (query) => fuse.search(query, { limit: HITS }).flatMap(({ item }) => records[item.id] ?? []),
    mini: (query) =>
      mini
        .search(query)
        .slice(0, HITS)
        .flatMap(({ id }) => records[id] ?? []),
  };
}

/** The engines take turns at each query, so that a busy machine slows them alike. */
function race(ours: Engine, peer: Engine, queries: readonly Query[]): [Outcome, Outcome] {
  const outcomes: [Outcome, Outcome] = [
    { times: [], right: 0 },
    { times: [], right: 0 },
  ];
  for (const { text, answers } of queries) {
    outcomes.forEach((outcome, at) => {
      let hits: CatalogueRecord[] = [];
      outcome.times.push(milliseconds(() => (hits = (at === 0 ? ours : peer)(text))));
      if (hits.flatMap(answersOf).some((answer) => answers.has(answer))) outcome.right += 100 / queries.length;
    });
  }
  return outcomes;
}

const rightAnswers = (name: string, [ours, peer]: [Outcome, Outcome]): Measurement => ({
  work: `Search, right answer in the top ${HITS}, ${ours.times.length} queries`,
  value: ours.right,
  unit: '%',
  peer: { name, value: peer.right },
  target: 'more than the peer',
  met: ours.right > peer.right,
});

export async function run(): Promise<Measurement[]> {
  const catalogue = shippedCatalogue();
  const records = catalogue.records({ lang: LANG });
  const ours: Engine = (query) => catalogue.search(query, { lang: LANG, limit: HITS });
  const { fuse, mini } = peersOver(records);
  race(ours, mini, makeQueries(records, 10, SEED + 1));

  const queries = makeQueries(records, OF_EACH_TYPE, SEED);
  const withMini = race(ours, mini, queries);
  const withFuse = race(
    ours,
    fuse,
    queries.filter((_, at) => at % FUSE_STEP === 0),
  );
  const [ourMedian, fuseMedian] = [median(withFuse[0].times), median(withFuse[1].times)];
  const [ourTail, miniTail] = [percentile(withMini[0].times, 0.95), percentile(withMini[1].times, 0.95)];
  const json = JSON.stringify(catalogue.searchData(LANG));
  const kilobytes = gzipSync(json).length / 1000;
  return [
    {
      work: `Search over ${records.length} Latvian entries, median`,
      value: ourMedian,
      unit: 'ms',
      peer: { name: 'Fuse', value: fuseMedian },
      target: 'at least 100 times faster than the peer',
      met: ourMedian * 100 <= fuseMedian,
    },
    {
      work: 'Search, 95th percentile',
      value: ourTail,
      unit: 'ms',
      peer: { name: 'MiniSearch', value: miniTail },
      target: 'no slower than the peer',
      met: ourTail <= miniTail,
    },
    rightAnswers('Fuse', withFuse),
    rightAnswers('MiniSearch', withMini),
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
