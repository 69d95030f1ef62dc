import type { RecordOf } from '../../src/catalogue/types.js';
import { groupBy } from '../../src/util/group-by.js';
import { editionFrame } from '../html/edition-frame.js';
import { entryBody, entryHeading } from '../html/entry.js';
import { h, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { joinParts, type Part, section } from '../html/outline.js';
import { withContents, wordsOrGap } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { ofKind } from '../model/template-text.js';
import type { EditionKey } from '../paths.js';

/** A code of one character names a category; the longer codes that begin with it are its own. */
function item(atlas: Atlas, record: RecordOf<'list-item'>): Part {
  const { id, number, label, lang } = record;
  const isCategory = number.length === 1;
  const heading = entryHeading(3, id, number, wordsOrGap(label, lang));
  return {
    contents: isCategory ? [h('a.item', { href: `#${id}` }, h('code', number), ' ', wordsOrGap(label, lang))] : [],
    content: [h(`article.entry.${isCategory ? 'category' : 'subcategory'}`, { id }, heading, entryBody(atlas, record))],
  };
}

/** The asset categories and the CIC table. */
export function codesPage(atlas: Atlas, edition: EditionKey): Page {
  const lists = groupBy(ofKind(atlas.recordsOn(edition, 'codes'), 'list-item'), ({ list }) => list);
  const parts = [...lists].map(([list, items]) =>
    section(list, t(`list.${list}`), joinParts(...items.map((each) => item(atlas, each)))),
  );
  return editionFrame(atlas, edition, 'codes', withContents(joinParts(...parts)));
}
