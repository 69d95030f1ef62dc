import {
  abridged,
  type ChecklistItem,
  type ChecklistLine,
  type FormPlace,
  headingOf,
  linesByPlaces,
  type NamedValue,
} from '../../src/catalogue/checklist/items.js';
import { groupsOf } from '../../src/util/group-by.js';
import { placePath } from '../place.js';
import { type Content, element, siteUrl } from './dom.js';
import { text } from './strings.js';

/** An item with more lines than this opens on a click. */
const MOST_OPEN = 12;

export const linkTo = (place: FormPlace): string => siteUrl(placePath(place));

function lineOf({ code, place, name, notes, before, after }: ChecklistLine): HTMLElement {
  const link = (key: string, to: FormPlace | null): Content =>
    to !== null && [' ', element('a', { href: linkTo(to) }, text(key))];
  return element('li', [
    element('span.code', code ?? place),
    ` ${name}`,
    link('changeSheet.before', before),
    link('changeSheet.after', after),
    notes.map((note) => element('p.hint', note)),
  ]);
}

function valuesOf(change: string, values: readonly NamedValue[] = []): Content {
  const { shown, more } = abridged(values);
  const named = shown.map(({ code, name }) => element('li', element('span.code', code), ` ${name}`));
  const rest = more > 0 && element('li', text('changes.moreValues', { number: more }));
  return (
    shown.length > 0 && [
      element('p', element('b', `${text(`changeKind.${change}`)} (${values.length})`)),
      element('ul', named, rest),
    ]
  );
}

function itemOf(item: ChecklistItem): HTMLElement {
  const groups = linesByPlaces(item);
  const lines = groups.map(({ places, lines }) => [
    places.length > 0 && element('p.hint', places.join(', ')),
    element('ul', lines.map(lineOf)),
  ]);
  const count = groups.flatMap((group) => group.lines).length;
  return element('li', [
    element('p', element(`span.badge.${item.change}`, text(`changeKind.${item.change}`)), ` ${item.sentence}`),
    count > MOST_OPEN
      ? element('details', element('summary', `${text('changeSheet.lines')} (${count})`), lines)
      : lines,
    valuesOf('removed', item.values?.dropped),
    valuesOf('added', item.values?.added),
  ]);
}

/** By need, and under it by template. */
export const checklistView = (items: readonly ChecklistItem[]): HTMLElement[] =>
  groupsOf(items, ({ need }) => need).map((needed) =>
    element('section', [
      element('h2', `${text(`need.${needed[0].need}`)} (${needed.length})`),
      groupsOf(needed, headingOf).map((own) => [
        element('h3', headingOf(own[0]) || text('changeSubject.entry-point')),
        element('ul.checklist', own.map(itemOf)),
      ]),
    ]),
  );
