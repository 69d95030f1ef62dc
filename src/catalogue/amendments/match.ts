import type { CatalogueRecord } from '../../model/record.js';
import type { TemplateReference } from '../../model/reference.js';
import { familyOf } from '../../model/template.js';
import { overlaps } from '../lookup/cells.js';

/** The amending points that change the codes or their row or column. A renumbering answers to both numbers. */
export function matchAmendments(
  records: readonly CatalogueRecord[],
  { template, variant, codes }: TemplateReference,
): CatalogueRecord[] {
  const names = (target: string): boolean =>
    variant ? target === variant || target === template : familyOf(target) === template;
  return records.filter((record) => {
    if (record.kind !== 'amendment') return false;
    const newCodes = record.renumbered?.map(({ to }) => to) ?? [];
    return record.targets.some(
      (target) => names(target.template ?? '') && [...target.codes, ...newCodes].some((cell) => overlaps(cell, codes)),
    );
  });
}

/** The amending points that change an asset category or CIC code. */
export const matchItemAmendments = (records: readonly CatalogueRecord[], number: string): CatalogueRecord[] =>
  records.filter((record) => record.kind === 'amendment' && record.items?.includes(number));
