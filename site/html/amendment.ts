import type { Element } from 'hast';
import type { RecordOf } from '../../src/catalogue/types.js';
import type { Atlas } from '../model/atlas.js';
import { entryBody, entryHeading } from './entry.js';
import { h } from './h.js';
import { say } from './strings.js';

export function amendmentEntry(atlas: Atlas, record: RecordOf<'amendment'>, level: number): Element {
  return h(
    'article.entry',
    { id: record.id },
    entryHeading(
      level,
      record.id,
      record.source.point ?? '§',
      say(`span.badge.${record.action}`, `action.${record.action}`),
    ),
    h('p', { lang: record.lang }, record.label),
    entryBody(atlas, record),
  );
}
