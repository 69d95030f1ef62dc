import { listed } from '../../catalogue/explain/remarks.js';
import { groupBy } from '../../model/group-by.js';
import type { AnnotatedCode, Annotation } from '../../open/annotate.js';
import { wrap } from '../output.js';

/** Of the references that one thing is said of. */
const MOST_LISTED = 40;

function item({ sheet, cell }: Pick<AnnotatedCode, 'sheet' | 'cell'>, count: number, note: string): string {
  return wrap(`${sheet && `${sheet}!`}${cell}${count > 1 ? ` and ${count - 1} more` : ''}: ${note}`, '  ', '    ');
}

/** One line for each thing that is said, at the first code that it is said of. */
function itemsFor(codes: readonly AnnotatedCode[], notesOf: (code: AnnotatedCode) => string[]): string[] {
  const said = new Map<string, { first: AnnotatedCode; count: number; references: string[] }>();
  for (const own of groupBy(codes, ({ notes }) => notes).values()) {
    const [first] = own;
    if (!first) continue;
    for (const note of notesOf(first)) {
      const entry = said.get(note) ?? { first, count: 0, references: [] };
      entry.count += own.length;
      entry.references.push(first.reference);
      said.set(note, entry);
    }
  }
  return [...said].map(([note, { first, count, references }]) =>
    item(
      first,
      count,
      references.every((each) => note.includes(each)) ? note : `${listed(references, MOST_LISTED)}: ${note}`,
    ),
  );
}

const section = (heading: string, items: readonly string[]): string[] => (items.length > 0 ? [heading, ...items] : []);

/** Every code that got no label with the reason, the doubts about those that did, misplaced values, the totals. */
export function renderAnnotation({ codes, crossedOut, notes }: Annotation, out: string | undefined): string {
  const labelled = codes.filter(({ label }) => label);
  const without = codes.filter(({ label }) => !label);
  return [
    ...section(
      'No label:',
      itemsFor(without, ({ reason }) => [reason?.message ?? '']),
    ),
    ...section(
      'Labelled, with a note:',
      itemsFor(labelled, (code) => code.notes),
    ),
    ...section(
      'Values in crossed-out cells:',
      crossedOut.map((value) => item(value, value.count, value.remark.message)),
    ),
    ...notes.map((note) => wrap(note, '')),
    `Labelled ${labelled.length} of ${codes.length} codes.${out ? ` Wrote ${out}.` : ''}`,
  ].join('\n');
}
