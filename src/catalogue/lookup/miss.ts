import { axisOf, partsOf, spansOf } from '../../model/codes.js';
import type { CatalogueRecord } from '../../model/record.js';
import {
  formatReference,
  hasCodes,
  isXbrlCode,
  type Reference,
  type TemplateReference,
} from '../../model/reference.js';
import { isTemplateShelf } from '../../model/shelves.js';
import { distinct } from '../../util/distinct.js';
import { languageName, listed } from '../../util/english.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions, Miss } from '../types.js';
import { fitsScope } from '../variant-scope.js';
import { findMatches } from './find.js';

const NEAREST = 5;

function nearest(candidates: readonly string[], distance: (candidate: string) => number): string[] {
  return distinct(candidates)
    .map((candidate) => ({ candidate, far: distance(candidate) }))
    .sort((a, b) => a.far - b.far)
    .slice(0, NEAREST)
    .map(({ candidate }) => candidate);
}

function nearestCells(shards: ShardReader, reference: TemplateReference, options: LookupOptions): string[] {
  const template = reference.variant ?? reference.template;
  const asked = spansOf([reference.codes]).map(({ from }) => from);
  const records = shards
    .editions(options)
    .flatMap((edition) => shards.records(edition, { template }))
    .filter((record) => record.kind !== 'amendment' && fitsScope(shards, record, options.scope));
  const cells = records.flatMap(({ codes }) => (asked.length === 1 ? codes.flatMap(partsOf) : codes));
  const gap = (code: string, parts: string[]): number => {
    const other = parts.find((part) => axisOf(part) === axisOf(code));
    // Rows outnumber columns, so the row is more likely to be the part that is right.
    return other
      ? Math.abs(Number(other.slice(-4)) - Number(code.slice(-4))) * (axisOf(code) === 'R' ? 3 : 1)
      : 100_000;
  };
  return nearest(cells, (cell) => asked.reduce((sum, code) => sum + gap(code, partsOf(cell)), 0)).map(
    (cell) => `${template} ${cell}`,
  );
}

function nearestReferences(shards: ShardReader, reference: Reference, options: LookupOptions): string[] {
  if (reference.type === 'template') return hasCodes(reference) ? nearestCells(shards, reference, options) : [];
  if (isXbrlCode(reference)) return [];
  const kind = reference.type === 'article' || reference.type === 'recital' ? reference.type : 'list-item';
  const records = shards.editions(options).flatMap((edition) => shards.records(edition, { kind }));
  const value = (number: string): number => Number.parseInt(number, reference.type === 'cic' ? 36 : 10);
  const numbers = records.flatMap((record) =>
    'number' in record && !record.number.includes(':') ? record.number : [],
  );
  return nearest(numbers, (number) => Math.abs(value(number) - value(reference.number))).map((number) =>
    formatReference({ ...reference, number }),
  );
}

const templatesIn = (shards: ShardReader, options: LookupOptions): string[] =>
  shards.editions(options).flatMap((edition) => edition.shards.map(({ name }) => name).filter(isTemplateShelf));

function whereFound(records: readonly CatalogueRecord[]): string {
  const placesIn = (lang: string): string[] => {
    const own = records.filter((record) => record.lang === lang);
    return distinct(own.map(({ act }) => act)).map((act) => {
      const scopes = distinct(own.flatMap((record) => (record.act === act && record.scope) || []));
      return `${act} ${scopes.join(' and ')}`.trim();
    });
  };
  return listed(
    distinct(records.map(({ lang }) => lang)).map((lang) => `${languageName(lang)} (${placesIn(lang).join(', ')})`),
  );
}

/** Says why a reference has no match, and where or what the reader could look up instead. */
export function explainMiss(shards: ShardReader, reference: Reference, options: LookupOptions): Miss {
  const name = formatReference(reference);
  const miss = (reason: Miss['reason'], cause: string, near: string[], languages: string[] = []): Miss => {
    const message = near.length > 0 ? `${cause} The nearest ${near.length > 1 ? 'are' : 'is'} ${listed(near)}.` : cause;
    return { reason, message, nearest: near, languages };
  };
  if (reference.type === 'template' && !templatesIn(shards, {}).includes(reference.template)) {
    const number = (template: string): number => Number(template.replace(/\D/g, ''));
    const near = nearest(templatesIn(shards, options), (template) =>
      Math.abs(number(template) - number(reference.template)),
    );
    return miss('unknown-template', `The catalogue has no template ${reference.template}.`, near);
  }
  const anyVariant = reference.type === 'template' ? { ...reference, variant: undefined, table: undefined } : reference;
  const asTyped = findMatches(shards, reference, {});
  const elsewhere = asTyped.length > 0 ? asTyped : findMatches(shards, anyVariant, {});
  if (elsewhere.length === 0)
    return miss(
      'unknown-code',
      `No ${isXbrlCode(reference) ? 'form' : 'text'} in the catalogue has ${name}.`,
      nearestReferences(shards, reference, options),
    );

  const languages = distinct(elsewhere.map(({ lang }) => lang));
  const inLanguage = elsewhere.filter(({ lang }) => !options.lang || lang === options.lang);
  const inAct = inLanguage.filter(({ act }) => !options.act || act === options.act);
  const found = `The catalogue has ${formatReference(asTyped.length > 0 ? reference : anyVariant)} in ${whereFound(elsewhere)}.`;
  if (options.lang && inLanguage.length === 0)
    return miss('other-language', `${name} is not at hand in ${languageName(options.lang)}. ${found}`, [], languages);
  if (inAct.length === 0)
    return miss('other-act', `${name} is not in the text of ${options.act} at hand. ${found}`, [], languages);
  const scope = options.scope ? `the scope ${options.scope}` : 'that variant';
  return miss('other-scope', `${name} has no match for ${scope}. ${found}`, [], languages);
}
