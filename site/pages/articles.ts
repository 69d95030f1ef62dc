import type { RecordOf } from '../../src/catalogue/types.js';
import { editionFrame } from '../html/edition-frame.js';
import { entryBody, entryHeading } from '../html/entry.js';
import { h, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { joinParts, type Part, section, underHeadings } from '../html/outline.js';
import { withContents } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { ofKind } from '../model/template-text.js';
import type { EditionKey } from '../paths.js';

function provision(atlas: Atlas, record: RecordOf<'article' | 'recital'>, level: number): Part {
  const { id, kind, number, label, lang } = record;
  const heading = entryHeading(level, id, t(kind, { number }), label && h('span', { lang }, label));
  return {
    contents:
      kind === 'article' ? [h('a.item', { href: `#${id}` }, h('code', number), ' ', h('span', { lang }, label))] : [],
    content: [h('article.entry.provision', { id }, heading, entryBody(atlas, record))],
  };
}

/** The recitals and articles of an act. */
export function articlesPage(atlas: Atlas, edition: EditionKey): Page {
  const records = atlas.recordsOn(edition, 'articles');
  const set = (kind: 'article' | 'recital'): Part =>
    underHeadings(ofKind(records, kind), (record, level) => provision(atlas, record, level));
  const parts = joinParts(
    section('recitals', t('edition.recitals'), set('recital')),
    section('articles', t('edition.articles'), set('article')),
  );
  return editionFrame(atlas, edition, 'articles', withContents(parts));
}
