// What the user is told: why a file cannot be labelled, and what to know about the labels that it got.

import type { Catalogue } from '../catalogue/catalogue.js';
import type { TextSheet } from '../formats/xlsx/write.js';
import { partsOf } from '../model/codes.js';
import { QrtError } from '../model/error.js';
import { groupBy } from '../model/group-by.js';
import { LANGUAGE_CODE } from '../model/language-code.js';
import { familyOf } from '../model/template.js';
import type { CodeCell } from './code-cells.js';
import { type Labelled, whyOpen } from './labeller.js';
import type { AnnotatedCode } from './types.js';

const LISTED = 5;

/** The sheet that lists the labels. It is passed over when a workbook is labelled again, in another language. */
export const isListSheet = (name: string): boolean =>
  new RegExp(String.raw`^Labels \(${LANGUAGE_CODE}\)( \d+)?$`).test(name);

export function listSheet(lang: string, codes: readonly AnnotatedCode[], notes: readonly string[]): TextSheet {
  const row = ({ sheet, cell, reference, label, source, notes }: AnnotatedCode): string[] => {
    return [sheet, cell, reference, label, source, notes.join(' ')];
  };
  const header = ['Sheet', 'Cell', 'Reference', 'Label', 'Source', 'Notes'];
  const remarks = notes.map((note) => ['', '', '', '', '', note]);
  return { name: `Labels (${lang})`, rows: [header, ...codes.map(row), [], ...remarks] };
}

function templatesWithAll(catalogue: Catalogue, codeCells: readonly CodeCell[]): string[] {
  const wanted = [...new Set(codeCells.flatMap(({ codes }) => partsOf(codes)))];
  const byTemplate = groupBy(catalogue.records(), ({ template }) => familyOf(template ?? ''));
  return [...byTemplate].flatMap(([template, records]) => {
    const own = new Set(records.flatMap(({ codes }) => codes.flatMap(partsOf)));
    return template && wanted.every((code) => own.has(code)) ? template : [];
  });
}

/** Refuses a file in which no code has a settled template. Templates that would fit are named, never chosen. */
export function refuseUnsettled(catalogue: Catalogue, name: string, codeCells: readonly CodeCell[]): void {
  const [first] = codeCells;
  if (!first) throw new QrtError('no-codes', `${name} has no row, column or Z code, such as R0030 or C0010.`);
  if (codeCells.some(({ templates }) => templates.length === 1)) return;
  const fitting = first.templates.length > 0 ? [] : templatesWithAll(catalogue, codeCells).sort();
  const hint = fitting.length > 0 && fitting.length <= LISTED ? ` All its codes are in ${fitting.join(', ')}.` : '';
  const example = first.templates[0] ?? (hint ? fitting[0] : 'S.02.01');
  throw new QrtError('no-template', `${name} ${whyOpen(first)}.${hint} Say which it is, as in --template ${example}.`);
}

/** Where the labels are from, and what was left open. */
export function notesOn(catalogue: Catalogue, codeCells: readonly Labelled[], stated: string | undefined): string[] {
  const labelled = codeCells.filter(({ label }) => label);
  const templatesOf = (own: readonly Labelled[]): string[] => [...new Set(own.flatMap(({ templates }) => templates))];
  const notes = catalogue.acts().flatMap(({ id, name, standing }) => {
    const own = labelled.filter(({ source }) => source.split(' ')[0] === id);
    if (own.length === 0) return [];
    const [scope, ...others] = new Set(own.map(({ source }) => source.split(' ')[1]));
    const which = `${standing === 'repealed' ? ', which is repealed' : ''}${scope && others.length === 0 ? `, for scope ${scope}` : ''}`;
    const templates = [...new Set(templatesOf(own).map(familyOf))];
    return `The labels of ${templates.length > LISTED ? `${templates.length} templates` : templates.join(', ')} are from ${name}${which}.`;
  });
  const twofold = labelled.filter(({ byScope }) => byScope).length;
  if (twofold > 0)
    notes.push(`Solo and group word ${twofold} of the labels differently; both are given. --scope chooses.`);
  const used = templatesOf(codeCells);
  if (stated && !used.some((template) => template === stated || familyOf(template) === stated)) {
    notes.push(`--template ${stated} was not used: the file names ${used.join(', ')}.`);
  }
  return notes;
}
