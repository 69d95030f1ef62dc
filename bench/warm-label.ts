import i18next from 'i18next';
import { label, openCatalogue } from '../src/index.js';
import { type Measurement, medianTimes, milliseconds } from './measure.js';

const LANG = 'lv';
const ROUNDS = 21;

/** The first cell of every instruction in one language, through `label` and through i18next holding the same labels. */
export async function run(): Promise<Measurement[]> {
  const rows = (await openCatalogue()).records({ lang: LANG, kind: 'instruction' });
  const keys = [...new Set(rows.flatMap(({ template, codes }) => (codes[0] ? `${template} ${codes[0]}` : [])))];
  const translation: Record<string, string | undefined> = {};
  const firstTime = milliseconds(() => {
    for (const key of keys) translation[key] = label(key, LANG);
  });
  const t = await i18next
    .createInstance()
    .init({ lng: LANG, keySeparator: false, nsSeparator: false, resources: { [LANG]: { translation } } });
  const labelled = keys.filter((key) => translation[key]);
  if (labelled.some((key) => t(key) !== label(key, LANG)))
    throw new Error('i18next and label() give different labels.');

  const times = medianTimes(
    { ours: () => labelled.map((key) => label(key, LANG)), peer: () => labelled.map((key) => t(key)) },
    ROUNDS,
  );
  const [ours, peer] = [(times.ours * 1000) / labelled.length, (times.peer * 1000) / labelled.length];
  return [
    {
      work: `label(), warm, over ${labelled.length} keys`,
      value: ours,
      unit: 'µs',
      peer: { name: "i18next's t", value: peer },
      target: 'at most 2 times the peer',
      met: ours <= 2 * peer,
    },
    { work: 'label(), first time for a key, shards loaded', value: (firstTime * 1000) / keys.length, unit: 'µs' },
  ];
}
