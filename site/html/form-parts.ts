// The facts of the taxonomy in words. Shared by the pages and the browser script.
import type { CellType, EntryPoint, FormLine } from '../../src/model/form.js';
import { groupBy } from '../../src/util/group-by.js';
import { type Child, type Element, h, t } from './h.js';
import { joined } from './parts.js';

export const typeName = ({ type, key }: { type?: CellType | null; key?: FormLine['key'] }): Child =>
  key ? t(`keyKind.${key}`) : type && t(`cellType.${type}`);

const filerKey = ({ filer }: EntryPoint): string => (filer === 'spv' ? 'filer.spv' : `scope.${filer}`);

/** By filer, the keys of the interface strings that say how often some filings are due. */
export const filingKeys = (filings: readonly EntryPoint[]): [filer: string, occasions: string[]][] =>
  [...groupBy(filings, filerKey)].map(([filer, own]) => [
    filer,
    own.map(({ purpose, frequency }) => `frequency.${purpose === 'disclosure' ? purpose : frequency}`),
  ]);

/** How often, and what for unless it is supervision. */
const occasionOf = ({ purpose, frequency }: EntryPoint): Child => [
  purpose === 'supervision' ? undefined : [t(`filedFor.${purpose}`), ': '],
  t(`frequency.${frequency}`),
];

export const filingNames = (filings: readonly EntryPoint[]): Child[] =>
  joined(
    [...groupBy(filings, filerKey)].map(([filer, own]) => [
      h('b', t(filer)),
      ' (',
      joined(own.map(occasionOf), ', '),
      ')',
    ]),
    ' · ',
  );

/** Leads to the guide for the colleague who builds the site. Readers' pages show no command. */
export const setupLink = (): Element => h('a', { href: '/setup.html' }, t('setup.link'));
