import type { Catalogue } from '../catalogue/catalogue.js';
import type { LookupOptions } from '../catalogue/types.js';
import { groupBy } from '../model/group-by.js';
import { familyOf } from '../model/template.js';
import type { CodeCell } from './code-cells.js';
import { noWording, type Wording, wordingOf } from './wording.js';

export type Labelled = CodeCell & Wording & { reference: string };

const isSettled = ({ templates }: CodeCell): boolean => templates.length === 1;
const referenceOf = (codeCell: CodeCell): string =>
  isSettled(codeCell) ? `${codeCell.templates[0]} ${codeCell.codes}` : codeCell.codes;

export function whyOpen({ templates }: CodeCell): string {
  return templates.length === 0 ? 'names no template' : `names several templates (${templates.join(', ')})`;
}

/** A code can mean different things in two acts, so all codes of a template take their labels from one. */
function wordTemplate(
  catalogue: Catalogue,
  codeCells: readonly CodeCell[],
  options: LookupOptions,
): Map<string, Wording> {
  const different = new Map(codeCells.map((codeCell) => [referenceOf(codeCell), codeCell]));
  const template = familyOf(codeCells[0]?.templates[0] ?? '');
  const editions = catalogue.templates(options).find((info) => info.template === template)?.editions;
  // The first act wins a tie, and an amending act has only scraps of a template.
  const amending = new Set(catalogue.acts().flatMap(({ id, type }) => (type === 'amending' ? id : [])));
  const ids = editions?.map(({ act }) => act).sort((a, b) => Number(amending.has(a)) - Number(amending.has(b)));
  const acts = ids ?? [options.act];
  const byAct = acts.map((act) =>
    [...different].map(([reference, { templates, codes }]): [string, Wording] => [
      reference,
      wordingOf(catalogue, templates[0] ?? '', codes, { ...options, act }),
    ]),
  );
  const labels = (wordings: [string, Wording][]): number => wordings.filter(([, { label }]) => label).length;
  return new Map(byAct.reduce((best, next) => (labels(next) > labels(best) ? next : best)));
}

/** Gives a function that labels any of these cells. */
export function labeller(
  catalogue: Catalogue,
  codeCells: readonly CodeCell[],
  options: LookupOptions,
): (codeCell: CodeCell) => Labelled {
  const byTemplate = groupBy(codeCells.filter(isSettled), ({ templates }) => familyOf(templates[0] ?? ''));
  const wordings = new Map([...byTemplate.values()].flatMap((own) => [...wordTemplate(catalogue, own, options)]));
  return (codeCell) => {
    const reference = referenceOf(codeCell);
    const wording =
      wordings.get(reference) ?? noWording(`The file ${whyOpen(codeCell)} for this code. Add --template.`);
    // Several times faster than spreading both, which tells in a list of many rows.
    return Object.assign({ reference }, codeCell, wording);
  };
}
