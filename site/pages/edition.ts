import { editionFrame } from '../html/edition-frame.js';
import { h, say, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { dataTable, joined, wordsOrGap } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import type { EditionKey } from '../paths.js';
import { proseEntry } from '../template/instructions.js';

/** The templates of an act in one language, and the remarks that belong to no single one. */
export function editionPage(atlas: Atlas, edition: EditionKey): Page {
  const rows = atlas.templates.flatMap(({ template }) => {
    const keys = atlas.textsIn(edition, template);
    const [first] = keys;
    if (!first) return [];
    const scopes = keys.map(({ scope, path }) => scope && h('a', { href: `/${path}` }, t(`scope.${scope}`)));
    return h('tr', [
      h('th.code', { scope: 'row' }, template),
      h('td', h('a', { href: `/${first.path}` }, wordsOrGap(first.title, edition.lang, 'gap.title'))),
      h('td', joined(scopes, ' · ')),
      h('td.variants', first.variants.join(', ')),
    ]);
  });
  const remarks = atlas
    .recordsOn(edition, 'index')
    .map((record) => [
      record.kind === 'remarks' && record.label ? h('h3', { lang: record.lang }, record.label) : undefined,
      proseEntry(atlas, record),
    ]);
  const heads = ['column.template', 'column.title', 'switch.scope', 'column.variants'];
  return editionFrame(atlas, edition, 'index', [
    rows.length > 0 ? [say('h2', 'nav.templates'), dataTable('', heads, rows)] : undefined,
    remarks.length > 0 ? h('.reading', say('h2#remarks', 'template.remarks'), remarks) : undefined,
  ]);
}
