import type { GradedPair } from '../../src/catalogue/compare/types.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';
import { groupBy } from '../../src/util/group-by.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { reasonWords } from '../html/languages.js';
import { joined } from '../html/parts.js';

const pairName = ({ columns }: GradedPair, tags: string[]): string => columns.map((column) => tags[column]).join('–');

/** The grade of each pair in a row. Where all pairs have the same, it stands once. */
export function gradeBadges(pairs: GradedPair[], tags: string[]): Element[] {
  const byGrade = groupBy(pairs, ({ grade }) => grade);
  return [...byGrade].map(([grade, own]) =>
    h(
      'p.grade',
      say(`span.badge.${grade}`, `grade.${grade}`),
      byGrade.size > 1 ? h('span.pairs', ` ${own.map((pair) => pairName(pair, tags)).join(', ')}`) : undefined,
    ),
  );
}

/** Recorded changes of meaning and mechanical signals, each once, with the pairs that it holds for. */
export function gradeNotes(pairs: GradedPair[], tags: string[], changes: MeaningChange[]): Child[] {
  const notes = pairs.flatMap((pair) => pair.notes.map((note) => ({ note, pair })));
  const recorded = [...groupBy(notes, ({ note }) => note)].map(([note, own]) =>
    h('p', h('strong', `${own.map(({ pair }) => pairName(pair, tags)).join(', ')}: `), reasonWords(note, changes)),
  );
  const signals = pairs.flatMap((pair) =>
    pair.signals.map(({ type, onlyInFirst, onlyInSecond }) => {
      const only = [onlyInFirst, onlyInSecond].map((codes, side) =>
        codes.length > 0
          ? t('compare.onlyIn', { text: tags[pair.columns[side] ?? 0] ?? '', codes: codes.join(', ') })
          : undefined,
      );
      return h('p', h('strong', `${pairName(pair, tags)}: `), t(`signal.${type}`), ' ', joined(only, '; '));
    }),
  );
  return [...recorded, ...signals];
}

export const gradeLegend = (...further: string[]): Element =>
  h(
    'dl.grade-legend',
    ['parallel', 'same-code', ...further, 'differs'].map((grade) =>
      h('div', h('dt', say(`span.badge.${grade}`, `grade.${grade}`)), say('dd', `gradeMeaning.${grade}`)),
    ),
  );
