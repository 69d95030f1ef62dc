import { partsOf } from '../../model/codes.js';
import type { Entry, EntryOf } from '../../model/entry.js';
import { layoutScopeOf, variantOf } from '../../model/template.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { listed, templateOf, wholeTextsOf } from './entries.js';
import type { Fault, Rule } from './rule.js';

type Axis = EntryOf<'axis'>;

/** The instruction's cells that no table has. Only grids that are there in full can show that. */
function rowFaults(row: Entry, grids: readonly EntryOf<'template'>[], axes: readonly Axis[]): Fault[] {
  if (grids.length === 0 || grids.some(({ grid }) => grid !== 'printed')) return [];
  const variants = new Set(grids.map(({ template }) => template));
  const tables = groupBy(
    axes.filter(({ template }) => variants.has(template)),
    ({ template, table }) => `${template} ${table}`,
  );
  const codesOfTables = [...tables.values()].map((table) => new Set(table.flatMap(({ codes }) => codes)));
  const absent = row.codes.filter((cell) => !codesOfTables.some((codes) => partsOf(cell).every((c) => codes.has(c))));
  return absent.length > 0 ? [{ entry: row, message: `No table of the grid has ${listed(absent)}.` }] : [];
}

/** The codes of a grid that the instructions of its scope pass over, as they do where a page of them is lost. */
function axisFaults(axes: readonly Axis[], rows: readonly Entry[]): Fault[] {
  const codesOf = (own: readonly Entry[]): Set<string> => new Set(own.flatMap(({ codes }) => codes.flatMap(partsOf)));
  const explained = new Map([...groupBy(rows, ({ scope }) => scope)].map(([scope, own]) => [scope, codesOf(own)]));
  const anyScope = rows.length > 0 ? codesOf(rows) : undefined;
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
  const ofSolo = grids.filter(({ template }) => layoutScopeOf(template ?? '') === 'solo');
  // Groups also file the variants of single undertakings, and some acts print one variant for both.
  const gridsFor = ({ scope }: Entry): EntryOf<'template'>[] =>
    scope === 'solo' && ofSolo.length > 0 ? ofSolo : grids;
  return [...rows.flatMap((row) => rowFaults(row, gridsFor(row), axes)), ...axisFaults(axes, rows)];
}

/** Where a text has both, each instruction's cells are in the grid, and each code of the grid has an instruction. */
export const gridMismatch: Rule = (subject) =>
  wholeTextsOf(subject).flatMap((entries) => groupsOf(entries, templateOf).flatMap(faultsOfTemplate));
