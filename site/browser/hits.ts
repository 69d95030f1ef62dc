import { splitMarked } from '../../src/catalogue/search/marks.js';
import type { Hit, Marked, Place, Verdict } from '../../src/catalogue/search/types.js';
import { familyOf } from '../../src/model/template.js';
import { groupBy } from '../../src/util/group-by.js';
import { briefCodes } from '../names.js';
import { type Addressable, placeOnForm, recordPath } from '../paths.js';
import type { Outline } from '../payloads.js';
import { type Content, element, siteUrl } from './dom.js';
import { readingLanguage } from './preferences.js';
import { say } from './strings.js';

export const highlighted = (marked: Marked): Content[] =>
  splitMarked(marked).map((piece) => (piece.marked ? element('mark', {}, piece.text) : piece.text));

export const placeUrl = (place: Addressable, outline: Outline): string =>
  siteUrl(
    (outline.forms.includes(familyOf(place.template ?? '')) && placeOnForm(place, readingLanguage())) ||
      recordPath(place, outline.furtherPages),
  );

function codeName(place: Place): Content {
  const { template, codes } = place.targets?.[0] ?? place;
  const name = [place.list === 'cic' ? 'CIC' : template, place.number ?? briefCodes({ codes, range: place.range })]
    .filter(Boolean)
    .join(' ');
  return name !== '' && element('code', {}, name);
}

/** A record's name, and its kind where that does not go without saying. */
function placeName(place: Place): Content[] {
  switch (place.kind) {
    case 'article':
    case 'recital':
      return [say('span', place.kind, { number: place.number ?? '' })];
    case 'instruction':
      return [codeName(place)];
    case 'template':
    case 'remarks':
    case 'heading':
    case 'footnote':
    case 'axis':
    case 'amendment':
    case 'obligation':
    case 'list-item':
      return [codeName(place), say('span', `kind.${place.kind}`)];
    default:
      return place.kind satisfies never;
  }
}

/** Where a record stands: its codes, kind, scope, act and language. */
export function placeLine(place: Place, outline: Outline): HTMLElement {
  const act = outline.acts[place.act];
  return element(
    'span',
    { class: 'where' },
    ...placeName(place),
    place.scope !== null && say('span', `scope.${place.scope}`),
    element('span', {}, act?.number ?? place.act),
    say('span', 'language', { lang: place.lang }),
    act?.repealed && say('span', 'standing.repealed', undefined, 'repealed'),
  );
}

/** How the query was read, and a warning where no hit is good. */
export function verdictLines({ weak, readings }: Verdict): HTMLElement[] {
  const read = [...groupBy(readings, ({ typed }) => typed)].map(([typed, own]) =>
    element(
      'span',
      { class: 'read-as' },
      say('span', 'search.readAs'),
      ` ${typed} → `,
      ...own.flatMap(({ as, lang }, at) => [at > 0 && ' · ', element('b', { lang }, as)]),
    ),
  );
  return weak ? [say('span', 'search.weak', undefined, 'poor-match'), ...read] : read;
}

export function hitLink(hit: Hit, outline: Outline): HTMLAnchorElement {
  const { lang, label, parents, snippet } = hit;
  const above = parents.flatMap((parent) => [...highlighted(parent), ' › ']);
  return element(
    'a',
    { class: 'hit', href: placeUrl(hit, outline) },
    label.text !== '' &&
      element(
        'span',
        { class: 'hit-label', lang },
        element('span', { class: 'parents' }, ...above),
        ...highlighted(label),
      ),
    placeLine(hit, outline),
    snippet.text !== '' && element('span', { class: 'snippet', lang }, ...highlighted(snippet)),
  );
}
