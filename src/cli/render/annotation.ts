import { groupBy } from '../../model/group-by.js';
import type { AnnotatedCode, Annotation } from '../../open/annotate.js';
import { wrap } from '../output.js';

const addressOf = ({ sheet, cell }: AnnotatedCode): string => (sheet ? `${sheet}!${cell}` : cell);

function item(codes: readonly AnnotatedCode[], note: string): string {
  const where = codes.slice(0, 1).map(addressOf).join('') + (codes.length > 1 ? ` and ${codes.length - 1} more` : '');
  return wrap(`${where}: ${note}`, '  ', '    ');
}

/** Every code that got no label with the reason, then the doubts about those that did, then the totals. */
export function renderAnnotation({ codes, notes }: Annotation, out: string | undefined): string {
  const labelled = codes.filter(({ label }) => label);
  const without = groupBy(
    codes.filter(({ label }) => !label),
    ({ reference }) => reference,
  );
  const reasons = [...without].map(([reference, own]) => {
    const reason = own[0]?.notes.join(' ') ?? '';
    return item(own, reason.includes(reference) ? reason : `${reference}: ${reason}`);
  });
  const noted = labelled.flatMap((code) => code.notes.map((note) => ({ code, note })));
  const doubts = [...groupBy(noted, ({ note }) => note)].map(([note, own]) =>
    item(
      own.map(({ code }) => code),
      note,
    ),
  );
  return [
    ...(reasons.length > 0 ? ['No label:', ...reasons] : []),
    ...(doubts.length > 0 ? ['Labelled, with a note:', ...doubts] : []),
    ...notes.map((note) => wrap(note, '')),
    `Labelled ${labelled.length} of ${codes.length} codes.${out ? ` Wrote ${out}.` : ''}`,
  ].join('\n');
}
