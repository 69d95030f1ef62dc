// A place on a template's form, and its address. Every link to a form is made here.
import { cellOf, partsOf } from '../src/model/codes.js';
import type { Scope } from '../src/model/entry.js';
import { SCOPES } from '../src/model/scope.js';
import { familyOf, variantOf } from '../src/model/template.js';
import { anchorCell, cellAnchor } from './paths.js';

/** What is left out is the page's to choose: the reader's language, and the first variant that fits the rest. */
export interface Place {
  /** `S.02.01`. A longer code, such as `SR.02.01.01`, also names the variant. */
  template: string;
  variant?: string | undefined;
  /** `S.06.02.01.02`. Needed only where an earlier table of the variant has the same code. */
  table?: string | undefined;
  scope?: Scope | null | undefined;
  lang?: string | undefined;
  /** The version of the form. Left out, it is the one that the reader last chose. */
  taxonomy?: string | undefined;
  /** `C0010/R0030`, or a row, column or Z code alone. */
  cell?: string | undefined;
}

/** The fields that stand in the query, in their order there. */
const PARAMETERS = ['variant', 'table', 'lang', 'scope', 'taxonomy'] as const;

/** The path from the site's root, such as `templates/S.02.01.html?lang=it#C0010-R0030`. */
export function placePath(place: Place): string {
  const named = { ...place, variant: place.variant ?? variantOf(place.template) };
  const query = new URLSearchParams(
    PARAMETERS.flatMap((name) => (named[name] ? [[name, named[name]]] : [])),
  ).toString();
  return `templates/${familyOf(place.template)}.html${query && `?${query}`}${place.cell ? `#${cellAnchor(place.cell)}` : ''}`;
}

/** The link to a place in a page's markup. */
export const placeHref = (place: Place): string => `/${placePath(place)}`;

/** The place that an address names, on a template's own page or on its page in one act. */
export function placeAt({ pathname, search, hash }: Pick<URL, 'pathname' | 'search' | 'hash'>): Place | undefined {
  const [, template, pageScope] = /\/([A-Z]+\.\d\d\.\d\d)(?:-(\w+))?(?:\.html)?$/.exec(pathname) ?? [];
  if (!template) return undefined;
  const query = new URLSearchParams(search);
  const anchor = hash.slice(1);
  const cell = anchorCell(anchor);
  return {
    ...Object.fromEntries(PARAMETERS.map((name) => [name, query.get(name) || undefined])),
    ...(anchor === variantOf(anchor) && { variant: anchor }),
    template,
    scope: SCOPES.find((scope) => scope === (query.get('scope') ?? pageScope)),
    cell: cell && cellOf(partsOf(cell)),
  };
}
