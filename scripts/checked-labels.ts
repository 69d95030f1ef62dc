// Lists the shipped labels of each template that has changed since it was read against the taxonomies. Once they have
// been read, and any change of meaning is in meaning-changes.yaml, --record renews labels/checked-labels.yaml.
import { digestOf, markOf, marksByTemplate, marksOf } from '../src/curate/label-marks.js';
import { axisOf, compareCodes, partsOf } from '../src/model/codes.js';
import type { Entry } from '../src/model/entry.js';
import { familyOf } from '../src/model/template.js';
import { packagePath } from '../src/platform/package-root.js';
import { readCheckedLabels, writeCheckedLabels } from '../src/store/authored.js';
import { readEditions } from '../src/store/index.js';
import { distinct } from '../src/util/distinct.js';
import { groupsOf } from '../src/util/group-by.js';

const LABELS = packagePath('labels');
const editions = readEditions(LABELS);

function rangesOf(entries: readonly Entry[]): string {
  const codes = distinct(entries.flatMap(({ codes }) => codes.flatMap(partsOf))).sort(compareCodes);
  return groupsOf(codes, axisOf)
    .map((own) => distinct([own[0], own.at(-1)]).join('-'))
    .join('; ');
}

const renewed = readCheckedLabels(LABELS).map((text) => {
  const entries =
    editions.find(({ act, lang }) => act === text.act && lang === text.lang)?.entries.filter(markOf) ?? [];
  const known = new Set<string | undefined>(marksOf(text, entries));
  for (const entry of entries.filter((each) => !known.has(markOf(each))))
    console.log(`${entry.id}\t${[...(entry.parents ?? []), entry.label].join(' › ')}`);
  const labels = [...marksByTemplate(entries)].map(([template, marks]) => {
    const own = entries.filter((entry) => familyOf(entry.template ?? '') === template);
    return [template, { codes: rangesOf(own), count: own.length, digest: digestOf(marks) }];
  });
  return { ...text, labels: Object.fromEntries(labels) };
});

if (process.argv.includes('--record')) writeCheckedLabels(LABELS, renewed);
