import { type Finding, findingsOf, unnamedIn } from '../../annotate/findings.js';
import type { Annotation } from '../../open/annotate.js';
import { item, lines, wrap } from '../output.js';

function told(finding: Finding): string {
  const { remark, sheet, cell, count } = finding;
  const place = `${sheet && `${sheet}!`}${cell}${count > 1 ? ` and ${count - 1} more` : ''}`;
  return item([place, unnamedIn(remark.message, finding), remark.message].filter(Boolean).join(': '));
}

const section = (heading: string, findings: Finding[]) => findings.length > 0 && [heading, findings.map(told)];

/** The file's own labels that differ, every code that got no label with the reason, the doubts about those that did, misplaced values, the totals. */
export function renderAnnotation(annotation: Annotation, out: string | undefined): string {
  const { labelled, halfLabelled, withoutLabel, withNote, crossedOut, differences } = findingsOf(annotation);
  return lines(
    section('Labels that differ from the official ones:', differences),
    section('No label:', withoutLabel),
    section('Labelled, with a note:', withNote),
    section('Values in crossed-out cells:', crossedOut),
    annotation.notes.map((note) => wrap(note, '')),
    `Labelled ${labelled} of ${annotation.codes.length} codes${halfLabelled > 0 ? `, and ${halfLabelled} more by half` : ''}.${out ? ` Wrote ${out}.` : ''}`,
  );
}
