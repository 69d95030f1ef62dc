import { QrtError } from '../../model/error.js';
import type { Form, Taxonomy } from '../../model/form.js';
import { parseTemplate } from '../../model/reference.js';
import { familyOf, variantOf } from '../../model/template.js';
import type { CatalogueReader } from '../types.js';
import type { ChangesOptions, FormChange, TaxonomyChanges, UnfiledChange } from './change-types.js';
import type { Forms } from './forms.js';
import { labelIn, rewording, tableRewordings, type WorkbookWords, workbookWordsOf } from './rewordings.js';
import { pairByCode, tableChanges } from './table-changes.js';

function chosenPair(forms: Forms, options: ChangesOptions): [Taxonomy, Taxonomy] {
  const all = forms.taxonomies();
  const named = (version: string | undefined): Taxonomy | undefined => (version ? forms.taxonomy(version) : undefined);
  const to = named(options.to) ?? forms.next(options.from || undefined) ?? all.at(-1);
  const from = named(options.from) ?? (to && all[all.indexOf(to) - 1]);
  if (from && to && from !== to) return [from, to];
  const versions = all.map(({ version }) => version).join(', ') || 'none';
  throw new QrtError('bad-option', `Name two different taxonomies to compare. The catalogue has ${versions}.`);
}

/** What comes and goes in a list, and then what `compare` finds in the rest. */
function listChanges<Item extends { code: string }>(
  subject: UnfiledChange['subject'],
  [before, after]: [readonly Item[], readonly Item[]],
  compare: (old: Item, now: Item) => UnfiledChange[] = () => [],
): UnfiledChange[] {
  const { removed, added, kept } = pairByCode(before, after);
  return [
    ...removed.map(({ code }): UnfiledChange => ({ subject, change: 'removed', place: code })),
    ...added.map(({ code }): UnfiledChange => ({ subject, change: 'added', place: code })),
    ...kept.flatMap(([old, now]) => compare(old, now)),
  ];
}

function formChanges(before: Form, after: Form, old: WorkbookWords, now: WorkbookWords): UnfiledChange[] {
  return listChanges('variant', [before.variants, after.variants], (oldVariant, variant) => [
    ...rewording({ subject: 'variant', place: variant.code }, old, now),
    ...listChanges('table', [oldVariant.tables, variant.tables], (oldTable, table) => [
      ...tableChanges(oldTable, table),
      ...tableRewordings(oldTable, table, old, now),
    ]),
  ]);
}

function templateChanges(catalogue: CatalogueReader, forms: Forms, template: string, versions: string[]): FormChange[] {
  const [before, after] = versions.map((version) => forms.form(template, version));
  const [old = new Map(), now = new Map()] = versions.map((version) => {
    const act = forms.workbookAct(version);
    return workbookWordsOf(act ? catalogue.records({ act, template }) : []);
  });
  const whole: UnfiledChange = { subject: 'template', change: after ? 'added' : 'removed', place: template };
  return (before && after ? formChanges(before, after, old, now) : [whole]).map((found) => {
    const named = found === whole ? { place: (before ?? after)?.variants[0]?.code ?? '' } : found;
    const wording = found.change === 'added' ? now : found.change === 'removed' ? old : undefined;
    const label = wording && labelIn(wording, named);
    return { template, ...found, ...(label && { label }) };
  });
}

/** All that differs between two taxonomies. */
export function changesBetween(catalogue: CatalogueReader, forms: Forms, options: ChangesOptions): TaxonomyChanges {
  const [from, to] = chosenPair(forms, options);
  const versions = [from.version, to.version];
  const asked = options.template && parseTemplate(options.template);
  if (asked && versions.every((version) => forms.tables(asked, version).length === 0)) {
    throw new QrtError('unknown-template', `Neither taxonomy ${versions.join(' nor ')} has ${asked}.`);
  }
  const templates = asked ? [familyOf(asked)] : [...new Set([...from.templates, ...to.templates])].sort();
  const variant = asked && variantOf(asked);
  const entryPoints = asked ? [] : listChanges('entry-point', [from.entryPoints, to.entryPoints]);
  const ofTemplates = templates
    .flatMap((template) => templateChanges(catalogue, forms, template, versions))
    .filter(({ subject, place }) => !variant || subject === 'template' || place.startsWith(variant));
  return {
    from: from.version,
    to: to.version,
    withoutWording: versions.filter((version) => !forms.workbookAct(version)),
    changes: [...entryPoints.map((found) => ({ template: null, ...found })), ...ofTemplates],
  };
}
