import { codesIn, templateOf } from '../../extract/codes.js';
import { partsOf } from '../../model/codes.js';
import type { Entry, EntryOf } from '../../model/entry.js';
import { layoutScopeOf, variantOf } from '../../model/template.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { preferring } from '../../util/runs.js';
import type { Fault, Rule } from './rule.js';
import { listed, wholeTextsOf } from './rule.js';

type Axis = EntryOf<'axis'>;

/** The codes of each table of some grids. Only grids that are there in full can show that a cell is in none. */
function tablesOf(grids: readonly EntryOf<'template'>[], axes: readonly Axis[]): Set<string>[] | undefined {
  if (grids.length === 0 || grids.some(({ grid }) => grid !== 'printed')) return undefined;
  const own = axes.filter((axis) => grids.some(({ template }) => template === axis.template));
  return groupsOf(own, ({ template, table }) => `${template} ${table}`).map(codesIn);
}

function rowFaults(row: Entry, tables: readonly Set<string>[] | undefined): Fault[] {
  const absent = row.codes.filter((cell) => tables?.every((codes) => partsOf(cell).some((code) => !codes.has(code))));
  return absent.length > 0 ? [{ entry: row, message: `No table of the grid has ${listed(absent)}.` }] : [];
}

/** The codes of a grid that the instructions of its scope pass over, as they do where a page of them is lost. */
function axisFaults(axes: readonly Axis[], rows: readonly Entry[]): Fault[] {
  const explained = new Map([...groupBy(rows, ({ scope }) => scope)].map(([scope, own]) => [scope, codesIn(own)]));
  const anyScope = rows.length > 0 ? codesIn(rows) : undefined;
  return axes.flatMap((entry) => {
    const covered = explained.get(layoutScopeOf(entry.template ?? '')) ?? anyScope;
    const passedOver = covered ? entry.codes.filter((code) => !covered.has(code)) : [];
    return passedOver.length > 0 ? { entry, message: `No instruction covers ${listed(passedOver)}.` } : [];
  });
}

function faultsOfTemplate(entries: readonly Entry[]): Fault[] {
  const rows = entries.filter((entry) => entry.kind === 'instruction');
  const axes = entries.filter((entry) => entry.kind === 'axis');
  const grids = entries
    .filter((entry) => entry.kind === 'template')
    .filter(({ template }) => variantOf(template ?? ''));
  // Groups also file the variants of single undertakings, and some acts print one variant for both.
  const ofSolo = preferring(grids, ({ template }) => layoutScopeOf(template ?? '') === 'solo');
  const [forSolo, forOthers] = [tablesOf(ofSolo, axes), tablesOf(grids, axes)];
  return [
    ...rows.flatMap((row) => rowFaults(row, row.scope === 'solo' ? forSolo : forOthers)),
    ...axisFaults(axes, rows),
  ];
}

/** Where a text has both, each instruction's cells are in the grid, and each code of the grid has an instruction. */
export const gridMismatch: Rule = (subject) =>
  wholeTextsOf(subject).flatMap((entries) => groupsOf(entries, templateOf).flatMap(faultsOfTemplate));
