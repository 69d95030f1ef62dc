import { type ChecklistItem, headingOf, linesByPlaces, valueLines } from '../../catalogue/checklist/items.js';
import { groupsOf } from '../../util/group-by.js';
import type { Translator } from '../../util/translator.js';
import { bold, dim, wrap, yellow } from '../output.js';

function itemLines(item: ChecklistItem, words: Translator): string[] {
  return [
    wrap(item.sentence, '  [ ] ', '      '),
    ...linesByPlaces(item).flatMap(({ places, lines }) => [
      ...(places.length > 0 ? [wrap(dim(places.join(', ')), '      ')] : []),
      ...lines.flatMap(({ code, place, name, notes }) => [
        wrap(`${code ?? place}  ${name}`, '        ', '          '),
        ...notes.map((note) => wrap(dim(note), '               ')),
      ]),
    ]),
    ...valueLines(item, words.text).map((line) => wrap(line, '      ', '        ')),
  ];
}

/** By need, and under it by template. */
export function renderChecklist(items: readonly ChecklistItem[], words: Translator): string {
  const blocks = groupsOf(items, ({ need }) => need).flatMap((needed) => [
    yellow(bold(`${words.text(`need.${needed[0].need}`)} (${needed.length})`)),
    ...groupsOf(needed, headingOf).map((own) =>
      [bold(wrap(headingOf(own[0]), '')), ...own.flatMap((item) => itemLines(item, words))].join('\n'),
    ),
  ]);
  return blocks.join('\n\n') || words.text('changes.none');
}
