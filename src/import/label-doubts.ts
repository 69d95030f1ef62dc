import type { Entry, Flag } from '../model/entry.js';
import { flagOf } from '../model/flag-table.js';

// A label that is put together from the places of words on a page may be a piece of something else.

const MID_SENTENCE = /^(?:[,;:)]|\p{Ll}+(?![\p{L}).]))/u;
const SPACED_OUT = /(?:^| )(?:\p{L} ){3}\p{L}(?: |$)/u;
const WHOLE_NUMBERS = /^(\d{1,4})(?: ?[-–] ?(\d{1,4}))?[ &+]*$/;

/** The years of a triangle or a projection count up or down: 9, 10, 11–20, 21+. */
function areSuccessive(first = '', second = ''): boolean {
  const [before, after] = [WHOLE_NUMBERS.exec(first), WHOLE_NUMBERS.exec(second)];
  return Math.abs(Number(after?.[1]) - Number(before?.[2] ?? before?.[1])) === 1;
}

function faultOf(label: string, before?: string, after?: string): string | undefined {
  if (SPACED_OUT.test(label)) return 'is printed letter by letter';
  if (MID_SENTENCE.test(label)) return 'begins in mid-sentence';
  const isFigures = /\d/.test(label) && !/\p{L}/u.test(label);
  return isFigures && !areSuccessive(before, label) && !areSuccessive(label, after) ? 'is only figures' : undefined;
}

/** The doubt about the label of a row, a column or a template, if there is one. */
export function labelDoubts({ kind, label }: Entry, before?: Entry, after?: Entry): Flag[] {
  const fault = ['axis', 'instruction', 'template'].includes(kind) && faultOf(label, before?.label, after?.label);
  return fault ? [flagOf('doubtful-label', `The label ${fault}. Check it against the PDF.`)] : [];
}
