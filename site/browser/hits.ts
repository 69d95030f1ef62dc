import { splitMarked } from '../../src/catalogue/search/marks.js';
import { isName, NAME_ACTS } from '../../src/catalogue/search/names.js';
import type { Hit, Marked, Place, Verdict } from '../../src/catalogue/search/types.js';
import { tableCodeOf } from '../../src/model/form.js';
import { ownsCells } from '../../src/model/kind-table.js';
import { familyOf } from '../../src/model/template.js';
import { groupBy } from '../../src/util/group-by.js';
import { briefCodes } from '../names.js';
import { recordPath } from '../paths.js';
import type { Outline } from '../payloads.js';
import { type Place as FormPlace, placePath } from '../place.js';
import { parameter } from './address.js';
import { type Content, element, siteUrl } from './dom.js';
import { preference, readingLanguage } from './preferences.js';
import { say } from './strings.js';

export const highlighted = (marked: Marked): Content[] =>
  splitMarked(marked).map((piece) => (piece.marked ? element('mark', piece.text) : piece.text));

/** A link to a form. It names the language and the period where the page would otherwise choose another. */
export function formUrl(place: FormPlace): string {
  const taxonomy = place.taxonomy ?? parameter('taxonomy');
  const lang = place.lang === readingLanguage() ? undefined : place.lang;
  return siteUrl(placePath({ ...place, lang, taxonomy: taxonomy === preference('taxonomy') ? undefined : taxonomy }));
}

/** A title, label or instruction opens on its template's form, in `lang`, and any other record in its act. */
function placeUrl(record: Place, outline: Outline, lang = record.lang): string {
  const { kind, template, scope, cell = record.codes[0], taxonomy } = record;
  const isOnForm =
    template && outline.forms.includes(familyOf(template)) && (kind === 'template' || (ownsCells(record) && cell));
  if (!isOnForm) return siteUrl(recordPath(record, outline.furtherPages));
  const table = isName(record) && record.table ? tableCodeOf(template, record.table) : undefined;
  return formUrl({ template, table, taxonomy, lang, cell, scope: scope === 'solo' ? undefined : scope });
}

function codeName(place: Place): Content {
  const { template, codes } = place.targets?.[0] ?? place;
  const name = [place.list === 'cic' ? 'CIC' : template, place.number ?? briefCodes({ codes, range: place.range })]
    .filter(Boolean)
    .join(' ');
  return name !== '' && element('code', name);
}

/** A record's name, and its kind where that does not go without saying. */
function placeName(place: Place): Content[] {
  const { kind, number } = place;
  if (kind === 'article' || kind === 'recital') return [say('span', kind, { number: number ?? '' })];
  return [codeName(place), kind !== 'instruction' && say('span', `kind.${kind}`)];
}

/** Where a record stands: its codes, kind, scope, act and language. */
function placeLine(place: Place, outline: Outline): HTMLElement {
  const act = outline.acts[place.act];
  return element(
    'span.where',
    ...placeName(place),
    place.scope !== null && say('span', `scope.${place.scope}`),
    place.act === NAME_ACTS.working && say('span.repealed', 'explain.working'),
    place.taxonomy && say('span', 'taxonomyStanding.current', { version: place.taxonomy }),
    !isName(place) && element('span', act?.number ?? place.act),
    say('span', 'language', { lang: place.lang }),
    act?.repealed && say('span.repealed', 'standing.repealed'),
  );
}

export const placeLink = (place: Place, outline: Outline): HTMLElement =>
  element('a', { href: placeUrl(place, outline) }, placeLine(place, outline));

/** Further places, folded away beneath the first. Their list is made when it is opened. */
export function folded<Item>(key: string, items: readonly Item[], lineOf: (item: Item) => HTMLElement): Content {
  const fold = element('details.similar', say('summary', key, { count: items.length }));
  fold.addEventListener('toggle', () => fold.append(element('ul', items.map(lineOf))), { once: true });
  return items.length > 0 && fold;
}

/** How the query was read, and a warning where no hit is good. */
export function verdictLines({ reference, weak, readings }: Verdict): HTMLElement[] {
  const read = [...groupBy(readings, ({ typed }) => typed)].map(([typed, own]) =>
    element(
      'span.read-as',
      say('span', 'search.readAs'),
      ` ${typed} → `,
      ...own.flatMap(({ as, lang }, at) => [at > 0 && ' · ', element('b', { lang }, as)]),
    ),
  );
  return weak && !reference ? [say('span.poor-match', 'search.weak'), ...read] : read;
}

/** A line that is found by a name opens in the reader's language, and one found by its instruction in that of the text. */
export function hitLink(hit: Hit, outline: Outline, chosenLang?: string): HTMLElement {
  const { lang, label, parents, snippet } = hit;
  const isByText = label.marks.length === 0 && snippet.marks.length > 0;
  const above = parents.slice(-2).flatMap((parent) => [...highlighted(parent), ' › ']);
  return element(
    'a.hit',
    { href: placeUrl(hit, outline, chosenLang ?? (isByText ? lang : readingLanguage())) },
    label.text !== '' && element('span.hit-label', { lang }, element('span.parents', ...above), ...highlighted(label)),
    placeLine(hit, outline),
    snippet.text !== '' && element('span.snippet', { lang }, ...highlighted(snippet)),
  );
}
