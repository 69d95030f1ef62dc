// The facts of the taxonomy in words. Shared by the pages and the browser script.
import type { Element } from 'hast';
import type { CellType, EntryPoint, FormLine } from '../../src/model/form.js';
import { groupBy } from '../../src/util/group-by.js';
import { actNumber } from '../names.js';
import { type Child, h } from './h.js';
import { joined } from './parts.js';
import { t } from './strings.js';

export const typeName = ({ type, key }: { type?: CellType | null; key?: FormLine['key'] }): Child =>
  key ? t(`keyKind.${key}`) : type && t(`cellType.${type}`);

/** The key of what tells one filing of a filer from another: how often, or else what for. */
const occasionOf = ({ purpose, frequency }: EntryPoint): string =>
  purpose === 'supervision' ? `frequency.${frequency}` : `filedFor.${purpose}`;

/** By filer, the keys of the interface strings that name some filings. */
export const filingKeys = (filings: readonly EntryPoint[]): [filer: string, occasions: string[]][] =>
  [...groupBy(filings, ({ filer }) => (filer === 'spv' ? 'filer.spv' : `scope.${filer}`))].map(([filer, own]) => [
    filer,
    [...new Set(own.map(occasionOf))],
  ]);

export const filingNames = (filings: readonly EntryPoint[]): Child[] =>
  joined(
    filingKeys(filings).map(([filer, occasions]) => [
      h('b', t(filer)),
      ' (',
      joined(
        occasions.map((key) => t(key)),
        ', ',
      ),
      ')',
    ]),
    ' · ',
  );

/** The command that adds an act in a language, or the labels of a taxonomy. */
export const fetchCommand = (id: string, lang?: string): Element =>
  h('code.command', `qrt fetch ${actNumber({ id })}${lang ? ` --lang ${lang}` : ''}`);
