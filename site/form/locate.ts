// Which variant and table of a form a place means.
import { partsOf } from '../../src/model/codes.js';
import { type FormTable, type FormVariant, linesOf } from '../../src/model/form.js';
import { layoutScopeOf } from '../../src/model/template.js';
import type { Place } from '../place.js';
import type { FormSummary, Period, VariantSummary } from './data.js';

/** The period wanted, unless only another has the place's variant or its template. */
export function periodFor({ periods }: FormSummary, wanted: Period, { variant }: Place): Period {
  const all = [wanted, ...periods];
  const withVariant = all.find(({ variants }) => variants.some(({ code }) => code === variant));
  return withVariant ?? all.find(({ variants }) => variants.length > 0) ?? wanted;
}

/** The variant that a place names, else those of its scope, else all. A variant of an older act still tells the scope. */
export function variantsFor({ variants }: Period, { variant, scope }: Place): VariantSummary[] {
  const wanted = scope ?? (variant && layoutScopeOf(variant));
  const named = variants.filter(({ code }) => code === variant);
  const ofScope = variants.filter(({ scopes }) => scopes.some((each) => each === wanted));
  return [named, ofScope].find((some) => some.length > 0) ?? variants;
}

export function isCrossedOut({ crossedOut }: FormTable, cell: string): boolean {
  const [column = '', row = ''] = partsOf(cell);
  return crossedOut[row]?.includes(column) ?? false;
}

/** The tables that have a cell or lone code, those that cross it out last. */
export function tablesWith({ tables }: FormVariant, cell: string): FormTable[] {
  return tables
    .filter((table) => partsOf(cell).every((part) => linesOf(table).some(({ code }) => code === part)))
    .sort((a, b) => Number(isCrossedOut(a, cell)) - Number(isCrossedOut(b, cell)));
}

/** The first variant in which a cell is filled in, else the first that crosses it out. It loads no more than it must. */
export async function variantWith(
  variants: VariantSummary[],
  cell: string,
  load: (variant: VariantSummary) => Promise<FormVariant>,
): Promise<VariantSummary | undefined> {
  let crossing: VariantSummary | undefined;
  for (const variant of variants) {
    const [table] = tablesWith(await load(variant), cell);
    if (table && !isCrossedOut(table, cell)) return variant;
    if (table) crossing ??= variant;
  }
  return crossing;
}
