// What the user is told: what only they can settle, and where the labels are from.
import type { Catalogue } from '../catalogue/catalogue.js';
import { listed } from '../catalogue/explain/remarks.js';
import type { CsvFile } from '../formats/csv/read.js';
import { AXIS_CODE, partsOf } from '../model/codes.js';
import { familyOf } from '../model/template.js';
import { groupBy } from '../util/group-by.js';
import { covers } from './find/template-clues.js';
import type { Labelled } from './label/labeller.js';
import { actsIn } from './label/names.js';
import { OpenQuestion } from './open-question.js';
import { type FileRemark, fileRemark } from './remarks.js';
import type { Annotation, Name } from './types.js';

const LISTED = 5;

const isOpen = ({ reason }: Name): boolean => reason?.type === 'template-open' || reason?.type === 'several-templates';

export function refuseTwoReadings({ name, separators }: CsvFile): void {
  if (separators.length < 2) return;
  const message = `${name} can be split at each ${separators.join(' or at each ')}. Say which, as in --separator ${separators[0]}.`;
  throw new OpenQuestion('separator', separators, message);
}

function templatesWithAll(catalogue: Catalogue, names: readonly Name[], lang: string): string[] {
  const wanted = [...new Set(names.flatMap(({ reference }) => reference.match(new RegExp(AXIS_CODE, 'g')) ?? []))];
  const byTemplate = groupBy(catalogue.records({ lang }), ({ template }) => familyOf(template ?? ''));
  return [...byTemplate].flatMap(([template, records]) => {
    const own = new Set(records.flatMap(({ codes }) => codes.flatMap(partsOf)));
    return template && wanted.every((code) => own.has(code)) ? template : [];
  });
}

/** The templates that would fit the codes that have none: named, never chosen. Throws where no code has one. */
export function openTemplates(
  catalogue: Catalogue,
  labelled: readonly Labelled[],
  names: readonly Name[],
  { name, lang }: { name: string; lang: string },
): Annotation['open'] {
  const open = names.filter(isOpen);
  if (open.length === 0) return undefined;
  const named = labelled.find(({ caption }) => caption.names.some(isOpen))?.cell.whose.templates ?? [];
  const candidates = named.length > 0 ? named : templatesWithAll(catalogue, open, lang).sort();
  const isSettled = (each: Name): boolean => !isOpen(each) && each.reason?.type !== 'taken-for-value';
  if (names.some(isSettled)) return { question: 'template', candidates };
  const isFew = candidates.length > 0 && candidates.length <= LISTED;
  const cause =
    named.length > 0
      ? `names several templates (${named.join(', ')}).`
      : `names no template.${isFew ? ` All its codes are in ${candidates.join(', ')}.` : ''}`;
  const example = named.length > 0 || isFew ? candidates[0] : 'S.02.01';
  throw new OpenQuestion('template', candidates, `${name} ${cause} Say which it is, as in --template ${example}.`);
}

const templatesOf = (names: readonly Name[]): string[] => [
  ...new Set(names.flatMap(({ reference }) => /^\S+\.\d\d(?= )/.exec(reference) ?? [])),
];

/** Where the labels are from, and whether the stated template counted. */
export function remarksOn(catalogue: Catalogue, names: readonly Name[], stated: string | undefined): FileRemark[] {
  const labelled = names.filter(({ label }) => label);
  const remarks = catalogue.acts().flatMap(({ id, name, standing }) => {
    const templates = listed(templatesOf(labelled.filter(({ source }) => actsIn(source).includes(id))).map(familyOf));
    return templates
      ? fileRemark(standing === 'repealed' ? 'repealed-source' : 'source', { templates, act: id, name })
      : [];
  });
  const [scope, ...others] = new Set(labelled.map(({ source }) => source.split(' ')[1]));
  if (scope && others.length === 0) remarks.push(fileRemark('one-scope', { scope }));
  const used = templatesOf(names);
  if (stated && used.length > 0 && !used.some((template) => covers(stated, template))) {
    remarks.push(fileRemark('template-unused', { stated, templates: listed(used) }));
  }
  return remarks;
}
