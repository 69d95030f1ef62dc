// Lines and titles that no text prints are searched by their borrowed or working names, in the shape of records.
import { AXIS_NAMES, axisOf } from '../../model/codes.js';
import { inCodeOrder, linesOf, tableNumberOf, wordingOfLine } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import type { Catalogue } from '../catalogue.js';
import type { CatalogueRecord } from '../types.js';
import type { Place } from './types.js';

/** What such a result has in place of an act. */
export const NAME_ACTS = { borrowed: 'borrowed-names', working: 'working-names' } as const;

export const isName = ({ act }: { act: string }): boolean => act === NAME_ACTS.working || act === NAME_ACTS.borrowed;

type Named = Pick<Place, 'act' | 'lang' | 'template' | 'codes' | 'table' | 'taxonomy'> & {
  label: string;
  parents: string[];
};

/** A name has no source lines and no text. */
export function nameRecord({
  act,
  lang,
  template,
  codes,
  table = 1,
  taxonomy,
  label,
  parents,
}: Named): CatalogueRecord {
  const id = [act, lang, template, ...codes, ...(table > 1 ? [table] : []), ...(taxonomy ? [taxonomy] : [])].join('.');
  const common = { id, act, lang, scope: null, template, codes, label, parents, text: '', markdown: '', options: [] };
  const kind = codes[0]
    ? ({ kind: 'axis', axis: AXIS_NAMES[axisOf(codes[0])], table } as const)
    : ({ kind: 'template' } as const);
  return { ...common, ...kind, source: { lines: [0, 0] }, ...(taxonomy && { taxonomy }) };
}

/** Each line of a template once, in its usual variant, unless some variant has an official name for it. */
export function nameRecords({ forms, names }: Catalogue, lang: string): CatalogueRecord[] {
  const templates = distinct(forms.taxonomies().flatMap((taxonomy) => taxonomy.templates)).sort();
  return templates.flatMap((template) => {
    const places = forms.formsOf(template).flatMap(({ taxonomy: version }) =>
      forms
        .tables(template, version)
        .toSorted(inCodeOrder)
        .flatMap((table) => {
          const own = names.table(table, version, { lang });
          const variant = own.reader.variant ?? template;
          const title = names.title(variant, { lang, taxonomy: version });
          const titles = distinct([title, own.title()].flatMap((part) => part?.label ?? []));
          const where = { lang, template: variant, taxonomy: forms.taxonomy(version)?.current ? undefined : version };
          const lines = linesOf(table).map((line) => ({
            key: `${line.code} ${wordingOfLine(line)}`,
            part: line.figure ? undefined : own.line(line.code),
            named: () => ({
              ...where,
              codes: [line.code],
              table: tableNumberOf(table.code),
              parents: distinct([...titles, ...own.above(line.code).map(({ label }) => label)]),
            }),
          }));
          return [
            { key: `${table.wordings?.variant}`, part: title, named: () => ({ ...where, codes: [], parents: [] }) },
            ...lines,
          ];
        }),
    );
    return groupsOf(places, ({ key }) => key).flatMap(([first, ...others]) => {
      const part = first?.part;
      if (!part || part.origin === 'official' || others.some((other) => other.part?.origin === 'official')) return [];
      return nameRecord({ ...first.named(), act: NAME_ACTS[part.origin], label: part.label });
    });
  });
}
