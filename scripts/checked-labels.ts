// Lists the shipped labels that have not been read against the taxonomies. Once they have been, and any change of
// meaning is in meaning-changes.yaml, --record renews the marks in labels/checked-labels.yaml.
import { markOf, marksOf } from '../src/curate/label-marks.js';
import { packagePath } from '../src/platform/package-root.js';
import { readCheckedLabels, writeCheckedLabels } from '../src/store/checked-labels.js';
import { readEditions } from '../src/store/index.js';
import { groupBy } from '../src/util/group-by.js';

const LABELS = packagePath('labels');
const editions = readEditions(LABELS);

const renewed = readCheckedLabels(LABELS).map((text) => {
  const entries = editions.find(({ act, lang }) => act === text.act && lang === text.lang)?.entries ?? [];
  const known = new Set(marksOf(text));
  const marks = entries.flatMap((entry) => {
    const mark = markOf(entry);
    if (mark && !known.has(mark)) console.log(`${entry.id}\t${[...(entry.parents ?? []), entry.label].join(' › ')}`);
    return mark ?? [];
  });
  const byTemplate = groupBy(
    [...new Set(marks)].sort().map((mark) => mark.split(' ')),
    ([template]) => template,
  );
  const labels = [...byTemplate].map(([template, own]) => [template, own.map(([, mark]) => mark).join(' ')]);
  return { ...text, labels: Object.fromEntries(labels) };
});

if (process.argv.includes('--record')) writeCheckedLabels(LABELS, renewed);
