import { templateOf } from '../../extract/codes.js';
import { partsOf, specHolds } from '../../model/codes.js';
import { codesOnTables, formFinder, tablesOf } from '../../model/form.js';
import { ownsCells } from '../../model/kind-table.js';
import { specOf } from '../../model/printed-spec.js';
import { distinct } from '../../util/distinct.js';
import { groupBy } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import { printedCodes } from '../ranges.js';
import type { Rule } from './rule.js';
import { entriesOf, evidenceOf, listed } from './rule.js';

/** A range resolves to cells inside it, made of codes that a grid or a row of the template prints, in any act, or that a form has. */
export const unknownRangeCode: Rule = (subject) => {
  const templates = groupBy(evidenceOf(subject), templateOf);
  const formsOf = formFinder(subject.releases ?? []);
  const known = memo((template) => {
    const onForms = codesOnTables(formsOf(template).flatMap(tablesOf));
    return new Set([...(templates.get(template) ?? []).filter(ownsCells).flatMap(printedCodes), ...onForms]);
  });
  return entriesOf(subject).flatMap((entry) => {
    if (entry.kind !== 'instruction' || !entry.range) return [];
    const spec = specOf(entry.range);
    const outside = entry.codes.filter((cell) => !specHolds(spec, cell));
    if (outside.length > 0) return { entry, message: `The range ${entry.range} does not hold ${listed(outside)}.` };
    const unknown = distinct(entry.codes.flatMap(partsOf)).filter((c) => !known(templateOf(entry)).has(c));
    const message = `The range ${entry.range} resolves to ${listed(unknown)}, which no grid or row prints.`;
    return unknown.length > 0 ? { entry, message } : [];
  });
};
