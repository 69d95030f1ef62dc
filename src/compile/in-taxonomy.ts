// `absent` follows from the forms, `changed` from a recorded change of meaning, and `same` from a label having been read.

import { markOf, marksOf } from '../curate/label-marks.js';
import type { Act } from '../model/act.js';
import type { CheckedText } from '../model/checked-labels.js';
import { partsOf } from '../model/codes.js';
import type { Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { codesOnTable, type Form, type FormTable, isWorkbookOf, type Taxonomy, tablesOf } from '../model/form.js';
import { ownsCells } from '../model/kind-table.js';
import { changesOf, isAbout, scopeOfText, sideOf, sideOfTaxonomy } from '../model/meaning.js';
import type { MeaningChange } from '../model/meaning-change.js';
import type { CatalogueRecord, InTaxonomy } from '../model/record.js';
import { formPath } from '../model/shard-format.js';
import { familyOf } from '../model/template.js';
import { memo } from '../util/memo.js';

export interface Evidence {
  taxonomies: readonly Taxonomy[];
  formAt: (path: string) => Form;
  changes: readonly MeaningChange[];
  checked: readonly CheckedText[];
  acts: readonly Act[];
}

/** A side that names a taxonomy takes in its workbook, under whatever id that was imported, and the acts that go with it. */
export function withActsOfTaxonomies(
  changes: readonly MeaningChange[],
  taxonomies: readonly Taxonomy[],
  acts: readonly Act[],
): MeaningChange[] {
  const actsOf = (versions: readonly string[]): string[] =>
    taxonomies
      .filter(({ version }) => versions.includes(version))
      .flatMap((taxonomy) => [
        ...taxonomy.acts,
        ...acts.filter((act) => isWorkbookOf(act, taxonomy)).map(({ id }) => id),
      ]);
  return changes.map((change) => ({
    ...change,
    sides: change.sides.map((side) =>
      side.taxonomies ? { ...side, acts: [...new Set([...(side.acts ?? []), ...actsOf(side.taxonomies)])] } : side,
    ),
  }));
}

/** Those of the entry's variant; failing that, those that its scope files under the acts; failing that, all. */
function tablesFor(entry: Entry, form: Form, { entryPoints }: Taxonomy): FormTable[] {
  const own = form.variants.find(({ code }) => code === entry.template);
  if (own) return own.tables;
  const scope = scopeOfText(entry);
  const filings = entryPoints
    .filter(({ filer, purpose }) => filer === scope && (purpose === 'supervision' || purpose === 'disclosure'))
    .map(({ code }) => code);
  const filed = tablesOf(form).filter((table) => table.entryPoints.some((code) => filings.includes(code)));
  return filed.length > 0 ? filed : tablesOf(form);
}

type Remembered = Evidence & { tablesFor: typeof tablesFor };

const holds = (table: FormTable, cell: string): boolean => partsOf(cell).every((code) => codesOnTable(table).has(code));

function isPresent(entry: Entry, taxonomy: Taxonomy, { formAt, tablesFor }: Remembered): boolean {
  const template = familyOf(entry.template ?? '');
  if (!taxonomy.templates.includes(template)) return false;
  const tables = tablesFor(entry, formAt(formPath(taxonomy.version, template)), taxonomy);
  return entry.codes.some((cell) => tables.some((table) => holds(table, cell)));
}

function reasonsFor(entry: Entry, version: string, { changes }: Evidence): string[] {
  return changesOf(changes, entry.template ?? '')
    .filter((change) => {
      const side = change.affects === 'item' ? sideOf(change, entry) : -1;
      return side >= 0 && ![-1, side].includes(sideOfTaxonomy(change, version, entry)) && isAbout(change, entry);
    })
    .map(({ reason }) => reason);
}

type Verdicts = Pick<CatalogueRecord, 'inTaxonomy' | 'taxonomyReasons'>;

function verdictsOn(entry: Entry, readAgainst: ReadonlyMap<string, string[]>, evidence: Remembered): Verdicts {
  if (!ownsCells(entry) || !entry.template || entry.codes.length === 0) return {};
  const read = (readAgainst.size > 0 && readAgainst.get(markOf(entry) ?? '')) || [];
  const inTaxonomy: Record<string, InTaxonomy> = {};
  const taxonomyReasons: Record<string, string> = {};
  const isRepealed = evidence.acts.findLast(({ id }) => id === entry.act)?.standing === 'repealed';
  let lapsed: string | undefined;
  for (const taxonomy of evidence.taxonomies) {
    const { version } = taxonomy;
    const reasons = reasonsFor(entry, version, evidence);
    // What one taxonomy dropped or changed does not come back in the next, unless it was read against that.
    if (lapsed && isRepealed && reasons.length === 0 && !read.includes(version)) reasons.push(lapsed);
    if (!isPresent(entry, taxonomy, evidence)) inTaxonomy[version] = 'absent';
    else if (reasons.length > 0) {
      inTaxonomy[version] = 'changed';
      taxonomyReasons[version] = reasons.join(' ');
    } else if (read.includes(version)) inTaxonomy[version] = 'same';
    lapsed =
      inTaxonomy[version] === 'absent'
        ? `The code was out of use in taxonomy ${version}, and is given anew.`
        : taxonomyReasons[version];
  }
  return Object.fromEntries(
    Object.entries({ inTaxonomy, taxonomyReasons }).filter(([, own]) => Object.keys(own).length > 0),
  );
}

/** The edition with `inTaxonomy` and `taxonomyReasons` on its instructions and grid labels. */
export function withVerdicts(edition: Edition, given: Evidence): Edition {
  const evidence: Remembered = {
    ...given,
    // A catalogue below parses a form anew each time that it is asked.
    formAt: memo(given.formAt),
    tablesFor: memo(tablesFor, ({ template, scope }, _form, { version }) => `${template} ${scope} ${version}`),
  };
  const readAgainst = new Map<string, string[]>();
  for (const text of given.checked.filter(({ act, lang }) => act === edition.act && lang === edition.lang)) {
    for (const mark of marksOf(text, edition.entries))
      readAgainst.set(mark, [...(readAgainst.get(mark) ?? []), ...text.taxonomies]);
  }
  const entries = edition.entries.map((entry) => ({ ...entry, ...verdictsOn(entry, readAgainst, evidence) }));
  return { ...edition, entries };
}
