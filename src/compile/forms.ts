import { QrtError } from '../model/error.js';
import { type Form, type FormTable, linesOf, type Release, type Taxonomy, tablesOf } from '../model/form.js';
import type { TaxonomyNotes } from '../model/form-schema.js';
import { formPath, listsPath, TAXONOMIES_PATH, usesPath } from '../model/shard-format.js';

/** All that a catalogue folder has under `forms/`. */
export interface StoredForms {
  notes: TaxonomyNotes;
  releases: readonly Release[];
}

export const NO_FORMS: StoredForms = { notes: { taxonomies: [] }, releases: [] };

function withKeyDimensions(form: Form, { openDimensions: known }: TaxonomyNotes): Form {
  const named = (table: FormTable): FormTable => {
    const byCode = known?.tables[table.code];
    if (!byCode || !table.open) return table;
    const open = table.open.map((axis) =>
      axis.dimension || !byCode[axis.code] ? axis : { ...axis, dimension: byCode[axis.code], origin: known.origin },
    );
    return { ...table, open };
  };
  return { ...form, variants: form.variants.map(({ code, tables }) => ({ code, tables: tables.map(named) })) };
}

function usesOf(forms: readonly Form[]): Record<string, string[]> {
  const uses: Record<string, string[]> = {};
  for (const form of forms) {
    const codes = tablesOf(form).flatMap((table) => [
      ...[table, ...linesOf(table)].flatMap(({ metric, dimensions = {} }) => [metric, ...Object.values(dimensions)]),
      ...[...linesOf(table), ...(table.open ?? [])].map(({ list }) => list),
    ]);
    for (const code of new Set(codes)) if (code) uses[code] = [...(uses[code] ?? []), form.template];
  }
  return uses;
}

/** A file a form, and the list of taxonomies, oldest first. It takes in those `under` that these do not replace. */
export function compileForms({ notes, releases }: StoredForms, under: readonly Taxonomy[] = []): Map<string, unknown> {
  const files = new Map<string, unknown>();
  const byVersion = new Map(under.map((taxonomy) => [taxonomy.version, taxonomy]));
  const credit = notes.credit ?? under[0]?.credit ?? '';
  for (const { forms, lists = {}, ...release } of releases) {
    for (const form of forms) files.set(formPath(release.version, form.template), withKeyDimensions(form, notes));
    files.set(listsPath(release.version), lists).set(usesPath(release.version), usesOf(forms));
    const templates = forms.map(({ template }) => template);
    const known = byVersion.get(release.version) ?? { current: false, acts: [], actByPurpose: {}, credit };
    byVersion.set(release.version, { ...known, ...release, templates });
  }
  const sorted = [...byVersion.values()].sort((a, b) => Date.parse(a.released) - Date.parse(b.released));
  const current = notes.current ?? (sorted.find((taxonomy) => taxonomy.current) ?? sorted[0])?.version;
  if (current && !byVersion.has(current)) {
    const cause = `The current taxonomy is ${current}, but there are forms of ${[...byVersion.keys()].join(', ') || 'none'}.`;
    throw new QrtError('bad-catalogue', `forms/taxonomies.yaml: ${cause}`);
  }
  const taxonomies = sorted.map((taxonomy): Taxonomy => {
    const own = notes.taxonomies.find(({ version }) => version === taxonomy.version);
    const { sha256: _sha256, acts = taxonomy.actByPurpose, ...noted } = own ?? {};
    const isCurrent = taxonomy.version === current;
    return { ...taxonomy, ...noted, acts: Object.values(acts), actByPurpose: acts, current: isCurrent };
  });
  return files.set(TAXONOMIES_PATH, taxonomies);
}
