// Where a query and its hits stand on the forms.
import { axisOf, partsOf, spansHold } from '../../model/codes.js';
import { codeOf, formatReference, hasCodes, type TemplateReference } from '../../model/reference.js';
import { findXbrlCodes } from '../../model/references/xbrl-codes.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { Catalogue } from '../catalogue.js';
import type { ExplainOptions, NamedReference } from '../explain/types.js';
import { codeOfCell } from '../forms/cells.js';
import { parseQuery, type Query } from './query.js';
import type { Place } from './types.js';

function onForm({ forms }: Catalogue, typed: string, chosen: string | undefined): string | undefined {
  const { mentioned, text } = parseQuery(typed);
  const template = mentioned?.template ?? (chosen && familyOf(chosen));
  if (!mentioned || !template || (chosen && familyOf(chosen) !== template)) return undefined;
  const reference: TemplateReference = { type: 'template', variant: variantOf(chosen ?? ''), ...mentioned, template };
  const exists = hasCodes(reference)
    ? forms.has(reference)
    : mentioned.variant && text.trim() === '' && forms.tables(codeOf(reference)).length > 0;
  return exists ? formatReference(reference) : undefined;
}

/** The cell, row, column, variant, metric or list value that a query names, if a form has it. It need not have a text. */
export function namedReference(
  catalogue: Catalogue,
  typed: string,
  { template: chosen, lang, act, scope, taxonomy }: ExplainOptions,
): NamedReference | undefined {
  const reference = findXbrlCodes(typed)[0]?.number ?? onForm(catalogue, typed, chosen);
  const [found] = reference ? catalogue.explain(reference, { lang, act, scope, taxonomy }).references : [];
  if (!found || (!found.label && findXbrlCodes(typed).length > 0)) return undefined;
  const { typed: _typed, start: _start, end: _end, ...named } = found;
  return named;
}

/** Where a hit opens: in the typed variant and at the typed cell if it has them, and not at a crossed-out cell. */
export function openedAt<Found extends Place>(catalogue: Catalogue, { mentioned }: Query, place: Found): Found {
  const { template, scope, codes } = place;
  if (!template || codes.length === 0) return place;
  const variant = mentioned?.template === template ? mentioned.variant : undefined;
  const isOfVariant = variant && (!scope || (catalogue.scopeOfVariant(variant) ?? scope) === scope);
  const typedIn = (cell: string): number =>
    partsOf(cell).filter((code) => spansHold(mentioned?.codes[axisOf(code)] ?? [], code)).length;
  const openIn = (code: string): Set<string> => {
    const cells = catalogue.forms.allCells(catalogue.forms.taxonomy()?.version ?? '', code);
    return new Set(cells.filter(({ crossedOut }) => !crossedOut).map(codeOfCell));
  };
  const most = codes.reduce((most, cell) => Math.max(most, typedIn(cell)), 0);
  const nearest = codes.filter((cell) => typedIn(cell) === most);
  const own = isOfVariant ? variant : template;
  const open = nearest.length > 1 ? openIn(own) : undefined;
  return { ...place, template: own, cell: nearest.find((cell) => open?.has(cell)) ?? nearest[0] };
}
