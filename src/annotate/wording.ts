// The label, instruction and notes that one act has for one reference.

import type { Catalogue } from '../catalogue/catalogue.js';
import { codesOf } from '../catalogue/citation.js';
import type { CatalogueRecord, LookupOptions, LookupResult } from '../catalogue/types.js';
import { alterationNotes, misprintedCells } from '../model/alterations.js';
import { QrtError } from '../model/error.js';
import type { FlagType } from '../model/flag-table.js';
import { groupBy } from '../model/group-by.js';
import { namesCell, sideOf } from '../model/meaning.js';
import { familyOf } from '../model/template.js';
import { type LabelPart, labelParts, lettersOf } from './label-parts.js';

export interface Wording {
  /** Empty where there is none, and `notes` says why. */
  label: string;
  instruction: string;
  /** The act, and the scope where the label is that of one scope only. */
  source: string;
  notes: string[];
  /** Solo and group have different labels, and `label` holds both. */
  byScope: boolean;
}

interface Reading {
  scope: string;
  parts: LabelPart[];
  label: string;
  instruction: string;
}

export const noWording = (note: string): Wording => ({
  label: '',
  instruction: '',
  source: '',
  notes: [note],
  byScope: false,
});

/** Undefined for a template of a kind that references cannot name. */
export function tryLookup(catalogue: Catalogue, reference: string, options?: LookupOptions): LookupResult | undefined {
  try {
    return catalogue.lookup(reference, options);
  } catch (error) {
    if (error instanceof QrtError && error.code === 'bad-reference') return undefined;
    throw error;
  }
}

function instructionOf(codes: string, matches: readonly CatalogueRecord[]): string {
  const rows = matches.filter(({ kind, text }) => kind === 'instruction' && text);
  // A column of a grid has an instruction in each of its rows, and none of its own.
  const own = codes.at(-5) === 'C' ? rows.filter((row) => row.codes.includes(codes)) : rows;
  return own.map((row) => (own.length > 1 ? `${codesOf(row)}: ${row.text}` : row.text)).join('\n\n');
}

/** One text where the scopes agree but for case and punctuation, else each with its scope. */
function sideBySide(readings: readonly Reading[], field: 'label' | 'instruction', separator: string): string {
  const given = readings.filter((reading) => reading[field]);
  if (groupBy(given, (reading) => lettersOf(reading[field])).size <= 1) return given[0]?.[field] ?? '';
  return given.map((reading) => `[${reading.scope}] ${reading[field]}`).join(separator);
}

/** A file does not say under which act it was filed, so a code that means something else in another is pointed out. */
function notesOnPart(catalogue: Catalogue, { record, note }: LabelPart): string[] {
  const changes = catalogue
    .meaningChanges()
    .filter((change) => change.affects === 'item' && change.sides.some(({ acts }) => acts))
    .filter((change) => sideOf(change, record) >= 0 && record.codes.some((cell) => namesCell(change, cell)));
  return [
    ...(note ? [note] : []),
    ...alterationNotes(record),
    ...[...(record.history ?? []), ...(record.flags ?? [])].map(({ detail }) => detail),
    ...changes.map(({ reason }) => `The meaning differs between acts. ${reason}`),
  ];
}

export function wordingOf(catalogue: Catalogue, template: string, codes: string, options: LookupOptions): Wording {
  const reference = `${template} ${codes}`;
  const found = tryLookup(catalogue, reference, options);
  if (!found || found.miss) return noWording(found?.miss?.message ?? `${template} cannot be looked up.`);
  // A filed code is not the act's misprint of another, so that entry must not name it.
  if (found.matches.some((record) => misprintedCells(record).includes(codes))) return noWording(found.notes.join(' '));
  const scopes = [...new Set(found.matches.flatMap(({ kind, scope }) => (kind === 'instruction' && scope) || []))];
  const readings = (scopes.length > 0 ? scopes : [options.scope]).map((scope): Reading => {
    const { matches } = scopes.length > 1 ? catalogue.lookup(reference, { ...options, scope }) : found;
    const section = (): CatalogueRecord[] =>
      catalogue.records({ ...options, scope, template: familyOf(template), kind: 'instruction' });
    const parts = labelParts(template, codes, matches, section);
    const label = parts.map((part) => part.label).join(' | ');
    return { scope: scope ?? '', parts, label, instruction: instructionOf(codes, matches) };
  });
  const instruction = sideBySide(readings, 'instruction', '\n\n');
  const named = readings.filter(({ label }) => label);
  const [first] = named;
  if (!first) {
    const doubt = found.matches
      .flatMap(({ flags = [] }) => flags)
      .find(({ type }) => type === ('unconfirmed-code' satisfies FlagType));
    const why = `${options.act} (${options.lang}) has ${reference}, but gives it several names or none.`;
    return { ...noWording(doubt?.detail ?? why), instruction };
  }
  const label = sideBySide(named, 'label', ' ');
  const notes = named.flatMap(({ parts }) => parts.flatMap((part) => notesOnPart(catalogue, part)));
  return {
    label,
    instruction,
    source: [options.act, named.length === 1 && first.parts[0]?.record.scope].filter(Boolean).join(' '),
    notes: [...new Set([...found.notes, ...notes])],
    byScope: label !== first.label,
  };
}
