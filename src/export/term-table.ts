import { nameOf } from '../catalogue/citation.js';
import type { Equivalent, TermEquivalent, Translation } from '../catalogue/translate/types.js';
import { joined, OWN_NAME_SOURCE } from './unit-facts.js';

const HEADER = [
  'term',
  'from',
  'to',
  'source',
  'target',
  'match',
  'grade',
  'codes',
  'source act',
  'target act',
  'note',
];

function rowOf({ term, from }: Translation, equivalent: Equivalent, match: string): string[] {
  const { lang, source, target, grade, reason, doubts, cells } = equivalent;
  return [
    ...[term, from ?? '', lang, source.text, target, match, grade],
    joined(cells.map((cell) => nameOf(cell.source))),
    joined(cells.map((cell) => cell.source.act)),
    joined(cells.map((cell) => cell.target.act)),
    [reason, ...doubts].join(' '),
  ];
}

function termRow({ term: typed, from }: Translation, equivalent: TermEquivalent): string[] {
  const { lang, source, term, grade, reason, cell, place } = equivalent;
  const target = cell?.target ?? place;
  return [
    ...[typed, from ?? '', lang, source, term, 'term', grade],
    target ? nameOf(target) : '',
    cell?.source.act ?? '',
    target?.act ?? OWN_NAME_SOURCE,
    reason,
  ];
}

/** Translations as a table, header first. A term without an equivalent has a row that says why. */
export function termTable(translations: readonly Translation[]): string[][] {
  const rows = translations.flatMap((translation) => {
    const { term, from, terms, equivalents, passages, miss } = translation;
    return [
      ...(miss ? [[term, from ?? '', '', '', '', 'none', '', '', '', '', miss.message]] : []),
      ...terms.map((equivalent) => termRow(translation, equivalent)),
      ...equivalents.map((equivalent) => rowOf(translation, equivalent, equivalent.match)),
      ...passages.map((passage) => rowOf(translation, passage, 'passage')),
    ];
  });
  return [HEADER, ...rows];
}
