// An amending point, on the page of its act or of a template that it changes.
import type { Element } from 'hast';
import type { RecordOf } from '../../src/catalogue/types.js';
import type { Atlas } from '../model/atlas.js';
import { briefCodes } from '../names.js';
import { cellAnchor } from '../paths.js';
import { entryHeading, entryText, flagNotes, repairNotes } from './entry.js';
import { type Child, h } from './h.js';
import { effect } from './history.js';
import { joined } from './parts.js';
import { sourceLine } from './source-line.js';
import { say, t } from './strings.js';

type Point = RecordOf<'amendment'>;

/** What a point changes, linked to the amended act where that is at hand, else to what the amending act says of it. */
function targets(atlas: Atlas, point: Point): Child {
  const { amends } = atlas.act(point.act);
  const links = point.targets.map((target) => {
    const keys = atlas.textsOf(target.template ?? '');
    const amended = keys.filter(({ act }) => act === amends);
    const edition = amended.find(({ lang }) => lang === point.lang) ?? amended[0] ?? point;
    const key = atlas.nearestText(edition, target.template ?? '', point.scope);
    const cell = key && target.codes.find((code) => atlas.templateText(key).has(code));
    return h(
      'a',
      { href: key && `/${key.path}${cell ? `#${cellAnchor(cell)}` : ''}` },
      h('code', joined([target.template, briefCodes(target)], ' ')),
    );
  });
  const numbers = [...(point.provisions ?? []), ...(point.items ?? [])].map((number) => h('code', number));
  return joined([...links, ...numbers], ', ');
}

export function amendmentEntry(atlas: Atlas, point: Point, ...notes: Child[]): Element {
  const { id, lang, label, parents = [], extent, source } = point;
  const wording = entryText(atlas, point);
  const scopes = (point.scopes ?? [point.scope]).map((scope) => scope && t(`scope.${scope}`));
  return h('article.entry.point', { id }, [
    entryHeading(3, id, source.point ?? '§', targets(atlas, point)),
    h('p.effect', joined([effect(point), ...scopes], ' · ')),
    h(
      'p.sentence',
      { lang },
      h(
        'span.parents',
        parents.map((parent) => `${parent} `),
      ),
      label,
    ),
    wording &&
      h('blockquote.wording-new', extent === 'fragment' ? say('p.hint', 'history.fragment') : undefined, wording),
    flagNotes(point),
    notes,
    repairNotes(point),
    sourceLine(point),
  ]);
}
