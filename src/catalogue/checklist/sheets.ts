// A checklist as the sheets of a workbook: the items, their lines with links, and the values of lists in full.
import type { SheetCell, TextSheet } from '../../formats/xlsx/write.js';
import { familyOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import type { Translator } from '../../util/translator.js';
import { type ChecklistItem, type FormPlace, headingOf, valueLines } from './items.js';

const MOST_NAMED = 8;

/** `about` says what the checklist is of, a line a row. */
export function checklistSheets(
  items: readonly ChecklistItem[],
  about: readonly string[],
  { text }: Pick<Translator, 'text'>,
  linkTo: (place: FormPlace) => string,
): TextSheet<SheetCell>[] {
  const sheet = (
    name: string,
    heads: string[],
    rowsOf: (item: ChecklistItem) => SheetCell[][],
  ): TextSheet<SheetCell> => ({
    name: text(`changeSheet.${name}`),
    wraps: true,
    widths: name === 'items' ? [7, 18, 26, 18, 46, 64] : [7],
    rows: [
      ['number', ...heads].map((head) => text(`changeSheet.${head}`)),
      ...items.flatMap((item, at) => rowsOf(item).map((row) => [String(at + 1), ...row])),
    ],
  });
  const link = (place: FormPlace | null): SheetCell => (place ? { text: place.taxonomy, link: linkTo(place) } : '');
  const named = ({ lines, templates }: ChecklistItem): string => {
    const where = (place: string): string => (templates.length > 1 ? `${familyOf(place)} ` : '');
    const all = distinct(lines.map(({ code, place, name }) => `${code ? where(place) + code : place} ${name}`));
    const more = all.length > MOST_NAMED ? [text('changeSheet.more', { number: all.length - MOST_NAMED })] : [];
    return [...all.slice(0, MOST_NAMED), ...more].join('\n');
  };
  return [
    sheet('items', ['need', 'template', 'change', 'lines', 'happens', 'done'], (item) => [
      [
        text(`need.${item.need}`),
        headingOf(item),
        text(`changeKind.${item.change}`),
        named(item),
        [item.sentence, ...valueLines(item, text)].join('\n'),
        '',
      ],
    ]),
    sheet('lines', ['table', 'code', 'name', 'change', 'notes', 'before', 'after'], ({ lines, change }) =>
      lines.map(({ place, code = '', name, notes, before, after }) => [
        place,
        code,
        name,
        text(`changeKind.${change}`),
        notes.join('\n'),
        link(before),
        link(after),
      ]),
    ),
    sheet('values', ['template', 'lines', 'change', 'code', 'name'], ({ templates, values, lines }) => {
      const codes = distinct(lines.map(({ code }) => code)).join(', ');
      return Object.entries({ removed: values?.dropped ?? [], added: values?.added ?? [] }).flatMap(([change, own]) =>
        own.map(({ code, name }) => [
          templates.map(({ code }) => code).join(', '),
          codes,
          text(`changeKind.${change}`),
          code,
          name,
        ]),
      );
    }),
    { name: text('changeSheet.about'), wraps: true, rows: about.map((line) => [line]) },
  ];
}
