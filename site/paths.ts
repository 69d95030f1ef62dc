// Where everything is, as paths from the site's root. Shared by the pages and the browser script.

import type { Kind, Scope } from '../src/model/entry.js';
import { KIND_TABLE, ownsCells } from '../src/model/kind-table.js';
import type { KindPage } from '../src/model/kind-traits.js';
import { SCOPES } from '../src/model/scope.js';
import { familyOf, variantOf } from '../src/model/template.js';

export interface EditionKey {
  act: string;
  lang: string;
}

/** What it takes to find a record's place. */
export interface Addressable extends EditionKey {
  id: string;
  kind: Kind;
  scope: Scope | null;
  template: string | null;
  codes: readonly string[];
}

export type EditionPage = 'index' | KindPage | 'coverage';

export const editionPath = ({ act, lang }: EditionKey, page: string = 'index'): string =>
  `acts/${act}/${lang}/${page}.html`;

/** A template's first scope has the plain name; a further scope is added to it. */
export const templatePath = (edition: EditionKey, template: string, furtherScope?: Scope | null): string =>
  editionPath(edition, furtherScope ? `${template}-${furtherScope}` : template);

export const dataPath = ({ act, lang }: EditionKey, name: string): string => `data/${act}/${lang}/${name}.json`;

export const downloadPath = (names: string[], extension: string): string =>
  `downloads/qrt-atlas-${names.join('-')}.${extension}`;

export const comparePath = (template: string): string => `compare/${template}.html`;

export const cellAnchor = (cell: string): string => cell.replaceAll('/', '-');

export const anchorCell = (anchor: string): string | undefined =>
  /^[A-Z]{1,2}\d{4}(-[A-Z]{1,2}\d{4}){0,2}$/.test(anchor) ? anchor.replaceAll('-', '/') : undefined;

/** The page of an edition that holds a kind of record; undefined for what stands on a template's page. */
export const pageOfKind = (record: Pick<Addressable, 'kind' | 'template'>): EditionPage | undefined =>
  KIND_TABLE[record.kind].shown.page ?? (record.template ? undefined : 'index');

/** The pages of templates' further scopes, by path, each with the variants that only it shows. */
export type FurtherPages = Record<string, string[]>;

/** The page and anchor of a record. */
export function recordPath(record: Addressable, further: FurtherPages): string {
  const page = pageOfKind(record);
  if (page || !record.template) return `${editionPath(record, page)}#${record.id}`;
  const [template, variant] = [familyOf(record.template), variantOf(record.template)];
  const scope = SCOPES.find((each) => {
    const variants = further[templatePath(record, template, each)];
    return variants && (each === record.scope || variants.includes(variant ?? ''));
  });
  const path = templatePath(record, template, scope);
  const [cell] = record.codes;
  if (record.kind === 'template') return variant ? `${path}#${variant}` : path;
  if (!ownsCells(record)) return `${path}#${record.id}`;
  return `${path}${variant ? `?variant=${variant}` : ''}#${cell ? cellAnchor(cell) : record.id}`;
}
