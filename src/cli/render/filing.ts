import { listingsOf, type Report } from '../../filing/report.js';
import type { Filing } from '../../filing/types.js';
import type { Translator } from '../../util/translator.js';
import { blocks, bold, item, lines, notice, wrap } from '../output.js';
import { renderChecklist } from './changes.js';

const MOST = { rows: 20, characters: 200 };

export function renderFiling(filing: Filing, { summary, cautions, checklist }: Report, words: Translator): string {
  const { text } = words;
  // A filed text may have line breaks, and must not pass for lines of ours.
  const oneLine = (value: string): string => value.replace(/\s+/g, ' ');
  const width = Math.max(...summary.map(([label]) => label.length)) + 2;
  const detail = (value: string): string => oneLine(value).slice(0, MOST.characters);
  const listed = listingsOf(filing, words).map(({ title, count, rows }) => {
    const shown = [...rows(0, MOST.rows)].map(([sentence, ...details]) =>
      [sentence, ...details.filter(Boolean).map(detail)].join('  '),
    );
    if (count > MOST.rows) shown.push(text('filing.more', { number: count - MOST.rows }));
    return lines(bold(title), shown.map(item));
  });
  return blocks(
    lines(summary.map(([label, value]) => wrap(oneLine(value), label.padEnd(width), ' '.repeat(width)))),
    cautions.map((caution) => notice('', caution)),
    listed,
    checklist && [
      lines(bold(text('filing.checklist')), text('filing.checklistLead')),
      renderChecklist(checklist, words),
    ],
  );
}
