// What the user is told: what only they can settle, and where the labels are from.
import type { Catalogue } from '../catalogue/catalogue.js';
import { listed } from '../catalogue/explain/remarks.js';
import type { CsvFile } from '../formats/csv/read.js';
import { AXIS_CODE, partsOf } from '../model/codes.js';
import { codesOnTable } from '../model/form.js';
import { familyOf } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import { lazy } from '../util/memo.js';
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

/** Gives a function that finds the templates whose forms or texts have all of some codes. */
function templatesWithAll(catalogue: Catalogue, lang: string): (references: readonly string[]) => string[] {
  const codesByTemplate = lazy(() => {
    const byTemplate = groupBy(catalogue.records({ lang }), ({ template }) => familyOf(template ?? ''));
    return distinct([...byTemplate.keys(), ...(catalogue.forms.taxonomy()?.templates ?? [])])
      .sort()
      .map((template) => {
        const inTexts = (byTemplate.get(template) ?? []).flatMap(({ codes }) => codes.flatMap(partsOf));
        const onForm = catalogue.forms.tables(template).flatMap((table) => [...codesOnTable(table)]);
        return { template, own: new Set([...inTexts, ...onForm]) };
      });
  });
  return (references) => {
    const wanted = distinct(references.flatMap((reference) => reference.match(new RegExp(AXIS_CODE, 'g')) ?? []));
    return codesByTemplate().flatMap(({ template, own }) =>
      template && wanted.every((code) => own.has(code)) ? template : [],
    );
  };
}

/** The templates that would fit the codes that have none: named, never chosen. Throws where no code has one. */
export function openTemplates(
  catalogue: Catalogue,
  sheets: readonly { sheet: string; labelled: readonly Labelled[]; isChosen: boolean }[],
  names: readonly Name[],
  { name, lang }: { name: string; lang: string },
): Pick<Annotation, 'open' | 'choices'> {
  const fitting = templatesWithAll(catalogue, lang);
  const hasOpen = names.some(isOpen);
  const asked = sheets.flatMap(({ sheet, labelled, isChosen }) => {
    const open = hasOpen ? labelled.filter(({ caption }) => caption.names.some(isOpen)) : [];
    const first = open[0] ?? labelled.find(({ cell }) => isChosen || cell.whose.inPassing);
    if (!first) return [];
    const named = first.cell.whose.templates;
    const references = open.flatMap(({ caption }) => caption.names.filter(isOpen).map(({ reference }) => reference));
    return {
      sheet,
      named,
      isOpen: open.length > 0,
      candidates: named.length > 0 ? named : fitting(distinct(references)),
    };
  });
  const choices = asked.map(({ sheet, candidates }) => ({ sheet, candidates }));
  const open = asked.filter((each) => each.isOpen);
  if (!open[0]) return { choices };
  const { sheet, named, candidates } = open[0];
  const isSettled = (each: Name): boolean => !isOpen(each) && each.reason?.type !== 'taken-for-value';
  if (names.some(isSettled)) return { open: { question: 'template', candidates }, choices };
  const isFew = candidates.length > 0 && candidates.length <= LISTED;
  const cause =
    named.length > 0
      ? `names several templates (${named.join(', ')}).`
      : `names no template.${isFew ? ` All its codes are in ${candidates.join(', ')}.` : ''}`;
  const example = named.length > 0 || isFew ? candidates[0] : 'S.02.01';
  const openSheets = open.map((each) => each.sheet);
  const message =
    open.length > 1
      ? `${name} leaves the template open on the sheets ${listed(openSheets, LISTED)}. Say it for each, as in --template "${sheet}=${example}", or for all, as in --template "*=${example}".`
      : `${name} ${cause} Say which it is, as in --template ${example}.`;
  throw new OpenQuestion('template', candidates, message, choices);
}

const templatesOf = (names: readonly Name[]): string[] =>
  distinct(names.flatMap(({ reference }) => /^\S+\.\d\d(?= )/.exec(reference) ?? []));

/** Where the labels are from, and whether the stated template counted. */
export function remarksOn(catalogue: Catalogue, names: readonly Name[], stated: string | undefined): FileRemark[] {
  const labelled = names.filter(({ label }) => label);
  const remarks = catalogue.acts().flatMap(({ id, name, standing }) => {
    const templates = listed(templatesOf(labelled.filter(({ source }) => actsIn(source).includes(id))).map(familyOf));
    return templates
      ? fileRemark(standing === 'repealed' ? 'repealed-source' : 'source', { templates, act: id, name })
      : [];
  });
  const [scope, ...others] = new Set(labelled.filter(({ source }) => source).map(({ source }) => source.split(' ')[1]));
  if (scope && others.length === 0) remarks.push(fileRemark('one-scope', { scope }));
  if (labelled.some(({ unofficial }) => unofficial)) remarks.push(fileRemark('unofficial'));
  const used = templatesOf(names);
  if (stated && used.length > 0 && !used.some((template) => covers(stated, template))) {
    remarks.push(fileRemark('template-unused', { stated, templates: listed(used) }));
  }
  return remarks;
}
