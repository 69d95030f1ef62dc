// What the forms say of a reference.
import { formatSpec, isRange, spansOf } from '../../model/codes.js';
import { codeOf, hasCodes, type TemplateReference } from '../../model/reference.js';
import { codeOfCell, type FormCell } from '../forms/cells.js';
import type { Forms } from '../forms/forms.js';
import { otherTables } from '../lookup/on-form.js';
import { isOneCell, narrowedTo, writtenCodes } from '../names/asked-codes.js';
import { listed, remark } from './remarks.js';
import type { Remark } from './types.js';

function absence(forms: Forms, reference: TemplateReference, version: string, isInText: boolean): Remark {
  const codes = formatSpec([reference.codes]) || codeOf(reference);
  const tables = listed(otherTables(forms, reference, version));
  if (tables) return remark('other-table', { codes, tables });
  const next = forms.next(version)?.version;
  if (next && exists(forms, reference, next)) return remark('coming', { codes, version: next });
  if (forms.has(reference)) return remark('ending', { codes, version });
  return remark(isInText ? 'dropped' : 'not-on-form', { codes, version });
}

const exists = (forms: Forms, reference: TemplateReference, version: string): boolean =>
  forms.tablesWith(reference, version).length > 0;

/** `cells` are today's. */
function crossedOutIn({ codes }: TemplateReference, cells: readonly FormCell[]): Remark[] {
  // A row, a column or a range passes over crossed-out cells as a matter of course.
  const areSpeltOut = codes.C.length > 0 && codes.R.length > 0 && !spansOf([codes]).some(isRange);
  const crossed = cells.filter(({ crossedOut }) => crossedOut);
  if (crossed.length === 0 || !(areSpeltOut || crossed.length === cells.length)) return [];
  const named = areSpeltOut ? listed(crossed.map(codeOfCell)) : formatSpec([codes]);
  return [remark('crossed-out', { codes: named, tables: listed(crossed.map(({ table }) => table)) })];
}

/** `isInText` tells a code that was dropped from one that never existed. */
export function formRemarks(
  forms: Forms,
  reference: TemplateReference,
  taxonomy: string | undefined,
  isInText: (reference: TemplateReference) => boolean,
): Remark[] {
  const [today, next] = [forms.taxonomy(taxonomy)?.version, forms.next(taxonomy)?.version];
  if (!today) return [];
  const missing = (each: TemplateReference): Remark => absence(forms, each, today, isInText(each));
  if (!hasCodes(reference)) {
    if (!exists(forms, reference, today)) return [missing(reference)];
    return next && !exists(forms, reference, next)
      ? [remark('ending', { codes: codeOf(reference), version: next })]
      : [];
  }
  const cells = forms.cellsIn(today, reference);
  if (isOneCell(reference.codes)) return cells.length > 0 ? crossedOutIn(reference, cells) : [missing(reference)];
  const absent = writtenCodes(reference.codes)
    .map((code) => narrowedTo(reference, [code]))
    .filter((each) => !exists(forms, each, today));
  if (absent.length === 0 && cells.length === 0) return [absence(forms, reference, today, false)];
  return [...absent.map(missing), ...crossedOutIn(reference, cells)];
}
