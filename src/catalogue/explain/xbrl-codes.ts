// What is said of a metric or a list value, such as s2md_met:mi251 or s2c_PU:x10.
import { distinct } from '../../util/distinct.js';
import { preferring } from '../../util/runs.js';
import type { Catalogue } from '../catalogue.js';
import { codeOfCell } from '../forms/cells.js';
import type { NamingOptions } from '../names/types.js';
import { wordsOf } from './label-line.js';
import { listed, remark } from './remarks.js';
import type { SourcedReference } from './types.js';

const MOST_CELLS = 100;

export function describeValue({ forms, names }: Catalogue, code: string, options: NamingOptions): SourcedReference {
  const value = forms.value(code, options.taxonomy);
  const part = value && names.value(value, options);
  if (part) return { reference: code, label: wordsOf(part), parts: [part], remarks: [] };
  const version = forms.taxonomy(options.taxonomy)?.version ?? '';
  const why = value ? remark('no-text', { codes: code }) : remark('not-on-form', { codes: code, version });
  return { reference: code, label: null, parts: [], remarks: [why] };
}

/** With the cells that have it, in the taxonomy wanted or else in another. What has no name is labelled by those. */
export function describeXbrlCode(
  catalogue: Catalogue,
  code: string,
  options: NamingOptions,
): SourcedReference & { cells: string[] } {
  const version = catalogue.forms.taxonomy(options.taxonomy)?.version;
  const own = preferring(catalogue.forms.cellsUsing(code), ({ taxonomy }) => taxonomy === version);
  const places = own.map((cell) => `${cell.table} ${codeOfCell(cell)}`);
  const cells = distinct(places).slice(0, MOST_CELLS);
  const named = describeValue(catalogue, code, options);
  return named.label || cells.length === 0
    ? { ...named, cells }
    : { ...named, label: listed(cells), remarks: [], cells };
}
