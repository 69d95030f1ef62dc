import i18next from 'i18next';
import { Catalogue } from '../src/catalogue/catalogue.js';
import { openCatalogue } from '../src/index.js';
import { type Measurement, median, milliseconds } from './measure.js';

const LANG = 'lv';
const ROUNDS = 15;

/** The first cell of every instruction in one language, through `label` and through i18next holding the same labels. */
export async function run(): Promise<Measurement[]> {
  const shipped = await openCatalogue();
  const rows = shipped.records({ lang: LANG, kind: 'instruction' });
  const cells = new Set(rows.flatMap(({ template, codes }) => (codes[0] ? `${template} ${codes[0]}` : [])));
  const keys = [...cells].filter((key) => shipped.label(key, LANG));
  const translation = Object.fromEntries(keys.map((key) => [key, shipped.label(key, LANG)]));

  const times: Record<'first' | 'again' | 'peer', number[]> = { first: [], again: [], peer: [] };
  for (let round = 0; round < ROUNDS; round++) {
    // Both start anew in each round, with their data loaded and no key seen.
    const catalogue = new Catalogue((path) => shipped.compiled(path));
    catalogue.records({ lang: LANG });
    const t = await i18next
      .createInstance()
      .init({ lng: LANG, keySeparator: false, nsSeparator: false, resources: { [LANG]: { translation } } });
    times.first.push(milliseconds(() => keys.map((key) => catalogue.label(key, LANG))));
    times.again.push(milliseconds(() => keys.map((key) => catalogue.label(key, LANG))));
    times.peer.push(milliseconds(() => keys.map((key) => t(key))));
    if (keys.some((key) => t(key) !== catalogue.label(key, LANG))) throw new Error('i18next and label() differ.');
  }

  const perKey = (samples: number[]): number => (median(samples) * 1000) / keys.length;
  const peer = { name: "i18next's t", value: perKey(times.peer) };
  const line = (work: string, value: number, most: number): Measurement => ({
    work,
    value,
    unit: 'µs',
    peer,
    target: `at most ${most} times the peer`,
    met: value <= most * peer.value,
  });
  return [
    line(`label(), first time for each of ${keys.length} keys, shards loaded`, perKey(times.first), 5),
    line('label(), the same keys again', perKey(times.again), 2),
  ];
}
