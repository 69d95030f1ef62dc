import type { Entry } from '../../model/entry.js';
import { familyOf } from '../../model/template.js';
import type { Subject } from './rule.js';

const LISTED = 5;

export const entriesOf = ({ editions }: Subject): Entry[] => editions.flatMap(({ entries }) => entries);

export const evidenceOf = (subject: Subject): Entry[] => [...entriesOf(subject), ...subject.under];

/** An amending act quotes pieces of another, so its rows need not add up to a whole template. */
export const wholeTextsOf = ({ editions }: Subject): Entry[][] =>
  editions.map(({ entries }) => entries).filter((entries) => entries.every(({ kind }) => kind !== 'amendment'));

export const templateOf = ({ template }: Entry): string => familyOf(template ?? '');

export const listed = (codes: readonly string[]): string =>
  codes.slice(0, LISTED).join(', ') + (codes.length > LISTED ? ` and ${codes.length - LISTED} more` : '');
