import { QrtError } from '../../model/error.js';
import type { Form, Taxonomy } from '../../model/form.js';
import { parseTemplate } from '../../model/reference.js';
import { familyOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { memo, weakMemo } from '../../util/memo.js';
import { without } from '../../util/without.js';
import type { Catalogue } from '../catalogue.js';
import { oneOf } from '../filter.js';
import {
  type ChangesOptions,
  concerns,
  type FormChange,
  type TaxonomyChanges,
  type UnfiledChange,
} from './change-types.js';
import type { Forms } from './forms.js';
import { type BothWords, labelIn, tableRewordings, variantRewording, workbookWordsOf } from './rewordings.js';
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

/** Why the meaning of a line, of a cell or without a code of the title changes in a table. */
type Reasons = (table: string, code?: string) => string | undefined;

function formChanges(before: Form, after: Form, words: BothWords, reasons: Reasons): UnfiledChange[] {
  return listChanges('variant', [before.variants, after.variants], (oldVariant, variant) => {
    const reason = reasons(variant.tables[0]?.code ?? '');
    return [
      ...(reason ? [{ subject: 'variant', change: 'meaning', place: variant.code, reason } as const] : []),
      ...variantRewording([oldVariant, variant], words),
      ...listChanges('table', [oldVariant.tables, variant.tables], (oldTable, table) => [
        ...tableChanges(oldTable, table, (code) => reasons(table.code, code)),
        ...tableRewordings([oldTable, table], words),
      ]),
    ];
  });
}

/** A filing that loses or gains a table is told that, and not what changes in the table. */
function filingsConcerned(forms: Forms, { subject, change, place }: UnfiledChange, versions: string[]): string[] {
  const [old = [], now = []] = versions.map((version) =>
    distinct(forms.tables(place, version).flatMap(({ entryPoints }) => entryPoints)),
  );
  const comeOrGo = [...without(old, now), ...without(now, old)];
  const isWhole = ['template', 'variant', 'table'].includes(subject) && ['added', 'removed'].includes(change);
  return isWhole || change === 'entry-points' ? comeOrGo : without(old, comeOrGo);
}

function templateChanges(catalogue: Catalogue, template: string, versions: [string, string]): FormChange[] {
  const { forms } = catalogue;
  const [before, after] = versions.map((version) => forms.form(template, version));
  const [old = new Map(), now = new Map()] = versions.map((version) => {
    const act = forms.workbookAct(version);
    return workbookWordsOf(act ? catalogue.records({ act, template }) : []);
  });
  const reasons: Reasons = (table, code) => forms.meaningChange([table, code], ...versions)?.reason;
  const whole: UnfiledChange = { subject: 'template', change: after ? 'added' : 'removed', place: template };
  return (before && after ? formChanges(before, after, [old, now], reasons) : [whole]).map((found) => {
    const named = found === whole ? { place: (before ?? after)?.variants[0]?.code ?? '' } : found;
    const wording = found.change === 'added' ? now : found.change === 'removed' ? old : undefined;
    const label = wording && labelIn(wording, named);
    return { template, ...found, ...(label && { label }), entryPoints: filingsConcerned(forms, found, versions) };
  });
}

const changesIn = weakMemo((catalogue: Catalogue) =>
  memo(
    (template: string, versions: [string, string]) => templateChanges(catalogue, template, versions),
    (template, versions) => `${template} ${versions}`,
  ),
);

/** All that differs between two taxonomies. */
export function changesBetween(catalogue: Catalogue, options: ChangesOptions): TaxonomyChanges {
  const { forms } = catalogue;
  const [from, to] = chosenPair(forms, options);
  const versions: [string, string] = [from.version, to.version];
  const asked = (options.template || '')
    .split(/[,;]|\s(?=[A-Z])/i)
    .filter((typed) => typed.trim())
    .map((typed) => parseTemplate(typed));
  const unknown = asked.find((code) => versions.every((version) => forms.tables(code, version).length === 0));
  if (unknown) throw new QrtError('unknown-template', `Neither taxonomy ${versions.join(' nor ')} has ${unknown}.`);
  const filings = distinct([...from.entryPoints, ...to.entryPoints].map(({ code }) => code));
  const entryPoint = options.entryPoint && oneOf('entry-point', options.entryPoint, filings);
  const templates = distinct(asked.length > 0 ? asked.map(familyOf) : [...from.templates, ...to.templates]).sort();
  const changes = [
    ...listChanges('entry-point', [from.entryPoints, to.entryPoints]).map((found) => ({
      template: null,
      ...found,
      entryPoints: [found.place],
    })),
    ...templates.flatMap((template) => changesIn(catalogue)(template, versions)),
  ];
  return {
    from: from.version,
    to: to.version,
    ...(entryPoint && { entryPoint }),
    withoutWording: versions.filter((version) => !forms.workbookAct(version)),
    changes: changes.filter((change) => concerns(change, entryPoint, asked)),
  };
}
