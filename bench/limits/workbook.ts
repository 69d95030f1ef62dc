import { zipParts } from '../../src/formats/xlsx/archive.js';

export function* repeated(count: number, textAt: (index: number) => string): Generator<string> {
  for (let index = 0; index < count; index++) yield textAt(index);
}

function* within(start: string, content: Iterable<string>, end: string): Generator<string> {
  yield start;
  yield* content;
  yield end;
}

const relations = (list: readonly string[][]): string[] => [
  '<Relationships>',
  ...list.map(([type, target], index) => `<Relationship Id="rId${index}" Type="/${type}" Target="${target}"/>`),
  '</Relationships>',
];

export interface MadeSheet {
  rows: Iterable<string>;
  /** What follows the rows. */
  tail?: string;
}

/** A workbook from its sheets' XML and its `<si>` elements. */
export function workbookOf(sheets: readonly MadeSheet[], strings: Iterable<string> = []): Uint8Array {
  const tabs = repeated(sheets.length, (index) => `<sheet name="${index}" sheetId="${index + 1}" id="rId${index}"/>`);
  const targets = [...sheets.map((_, index) => ['worksheet', `${index}.xml`]), ['sharedStrings', 'strings.xml']];
  const parts: [string, Iterable<string>][] = [
    ['[Content_Types].xml', ['<Types/>']],
    ['_rels/.rels', relations([['officeDocument', 'book.xml']])],
    ['book.xml', within('<workbook><sheets>', tabs, '</sheets></workbook>')],
    ['_rels/book.xml.rels', relations(targets)],
    ['strings.xml', within('<sst>', strings, '</sst>')],
    ...sheets.map(({ rows, tail = '' }, index): [string, Iterable<string>] => [
      `${index}.xml`,
      within('<worksheet><sheetData>', rows, `</sheetData>${tail}</worksheet>`),
    ]),
  ];
  return zipParts(parts);
}
