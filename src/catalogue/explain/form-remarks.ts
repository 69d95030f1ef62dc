// What the forms say of a reference.
import { AXES, type CodeGroup, cellOf, formatSpec, isRange, spansOf } from '../../model/codes.js';
import { codeOf, hasCodes, type TemplateReference } from '../../model/reference.js';
import { addCode, noCodes } from '../../model/references/mentioned.js';
import type { Forms, FoundCell } from '../forms/forms.js';
import { otherTables } from '../lookup/on-form.js';
import { listed, remark } from './remarks.js';
import type { Remark } from './types.js';

/** The codes that are written out: of a range, its ends. Rows first. */
export const writtenCodes = ({ R, C, Z }: CodeGroup): string[] => [
  ...new Set([...R, ...C, ...Z].flatMap(({ from, to }) => [from, to])),
];

export function narrowedTo(reference: TemplateReference, codes: readonly string[]): TemplateReference {
  const group = noCodes();
  for (const code of codes) addCode(group, code, false);
  return { ...reference, codes: group };
}

export const isOneCell = (codes: CodeGroup): boolean =>
  AXES.every((axis) => codes[axis].length <= 1) && !spansOf([codes]).some(isRange);

const nameOf = ({ column, row }: FoundCell): string => cellOf(row ? [column, row] : [column]);

function absence(forms: Forms, reference: TemplateReference, version: string, isInText: boolean): Remark {
  const codes = formatSpec([reference.codes]) || codeOf(reference);
  const tables = listed(otherTables(forms, reference));
  if (tables) return remark('other-table', { codes, tables });
  const next = forms.next()?.version;
  if (next && exists(forms, reference, next)) return remark('coming', { codes, version: next });
  return remark(isInText ? 'dropped' : 'not-on-form', { codes, version });
}

const exists = (forms: Forms, reference: TemplateReference, version: string): boolean =>
  hasCodes(reference)
    ? forms.cells(reference).some(({ taxonomy }) => taxonomy === version)
    : forms.tables(codeOf(reference), version).length > 0;

function onCells({ codes }: TemplateReference, cells: readonly FoundCell[]): Remark[] {
  // A row, a column or a range passes over crossed-out cells as a matter of course.
  const areSpeltOut = codes.C.length > 0 && codes.R.length > 0 && !spansOf([codes]).some(isRange);
  const ofThose = (
    type: Remark['type'],
    fits: (cell: FoundCell) => boolean,
    tableOf = (cell: FoundCell) => cell.table,
  ): Remark[] => {
    const some = cells.filter(fits);
    if (some.length === 0 || (some.length < cells.length && !(areSpeltOut && type === 'crossed-out'))) return [];
    const named = areSpeltOut ? listed(some.map(nameOf)) : formatSpec([codes]);
    const version = (type === 'crossed-out' ? some[0]?.taxonomy : some[0]?.next?.taxonomy) ?? '';
    return [remark(type, { codes: named, tables: listed(some.map(tableOf)), version })];
  };
  return [
    ...ofThose('crossed-out', ({ crossedOut }) => crossedOut),
    ...ofThose('ending', ({ next }) => next?.change === 'removed'),
    ...ofThose(
      'moving',
      ({ next }) => next?.change === 'moved',
      ({ next }) => next?.to?.table ?? '',
    ),
  ];
}

/** `isInText` tells a code that was dropped from one that never existed. */
export function formRemarks(
  forms: Forms,
  reference: TemplateReference,
  isInText: (reference: TemplateReference) => boolean,
): Remark[] {
  const [today, next] = [forms.taxonomy()?.version, forms.next()?.version];
  if (!today) return [];
  const missing = (each: TemplateReference): Remark => absence(forms, each, today, isInText(each));
  if (!hasCodes(reference)) {
    if (!exists(forms, reference, today)) return [missing(reference)];
    return next && !exists(forms, reference, next)
      ? [remark('ending', { codes: codeOf(reference), version: next })]
      : [];
  }
  const cells = forms.cells(reference).filter(({ current }) => current);
  if (isOneCell(reference.codes)) return cells.length > 0 ? onCells(reference, cells) : [missing(reference)];
  const absent = writtenCodes(reference.codes)
    .map((code) => narrowedTo(reference, [code]))
    .filter((each) => !exists(forms, each, today));
  if (absent.length === 0 && cells.length === 0) return [absence(forms, reference, today, false)];
  return [...absent.map(missing), ...onCells(reference, cells)];
}
