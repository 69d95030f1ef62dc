// The label and instruction that one act has for one reference.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { codesOf } from '../../catalogue/citation.js';
import { labelOf } from '../../catalogue/lookup/label.js';
import type { CatalogueRecord, LookupOptions } from '../../catalogue/types.js';
import { partsOf } from '../../model/codes.js';
import { groupBy } from '../../model/group-by.js';
import { axisOfCode, parseReference } from '../../model/reference.js';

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
  label: string;
  /** The records that the label is from. */
  used: CatalogueRecord[];
  instruction: string;
}

const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d<>%]/gu, '');

export const noWording = (note: string): Wording => ({
  label: '',
  instruction: '',
  source: '',
  notes: [note],
  byScope: false,
});

/** A code's grid label, where every table and variant that has the code agrees. Its headings tell namesakes apart. */
function gridLabel(matches: readonly CatalogueRecord[], code: string): { label: string; record: CatalogueRecord }[] {
  const axes = matches.filter(({ kind, codes }) => kind === 'axis' && codes[0] === code);
  // Where one table of a variant has lost the label, the others may mean something else by the code.
  const own = axes.filter(({ template }) => axes.every((other) => other.label || other.template !== template));
  const [record] = own;
  if (!record || distinct(own.map(({ label }) => lettersOf(label))).length > 1) return [];
  const paths = own.map(({ parents = [], label }) => [...parents, label].join(' › '));
  return [{ label: distinct(paths.map(lettersOf)).length === 1 ? (paths[0] ?? '') : record.label, record }];
}

/** The item's name, with the grid's label for a row or column that the name leaves open; else the grid's labels. */
function labelParts(reference: string, codes: string, matches: readonly CatalogueRecord[]) {
  const parts = partsOf(codes).reverse();
  const label = labelOf(parseReference(reference), matches);
  const record = matches.find((match) => match.kind === 'instruction' && match.label === label);
  if (!record) {
    const grid = parts.flatMap((code) => gridLabel(matches, code));
    return grid.length === parts.length ? grid : [];
  }
  const isRival = (other: CatalogueRecord): boolean =>
    other.kind === 'instruction' && other.codes.includes(codes) && lettersOf(other.label) !== lettersOf(record.label);
  if (record.codes.includes(codes) && matches.some((other) => other.label && isRival(other))) return [];
  const namesOnly = (code: string): boolean =>
    distinct(record.codes.flatMap(partsOf).filter((own) => axisOfCode(own) === axisOfCode(code))).join() === code;
  const open = parts.filter((code) => !namesOnly(code)).flatMap((code) => gridLabel(matches, code));
  return [{ label: record.label, record }, ...open.filter((part) => lettersOf(part.label) !== lettersOf(record.label))];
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
  const versions = groupBy(given, (reading) => lettersOf(reading[field]));
  if (versions.size <= 1) return given[0]?.[field] ?? '';
  return given.map((reading) => `[${reading.scope}] ${reading[field]}`).join(separator);
}

export function wordingOf(catalogue: Catalogue, template: string, codes: string, options: LookupOptions): Wording {
  const reference = `${template} ${codes}`;
  const { matches, miss, notes } = catalogue.lookup(reference, options);
  if (miss) return noWording(miss.message);
  const scopes = distinct(matches.flatMap(({ kind, scope }) => (kind === 'instruction' && scope) || []));
  const readings = (scopes.length > 0 ? scopes : [undefined]).map((scope): Reading => {
    const own = scopes.length > 1 ? catalogue.lookup(reference, { ...options, scope }).matches : matches;
    const parts = labelParts(reference, codes, own);
    const label = parts.map((part) => part.label).join(' | ');
    return {
      scope: scope ?? '',
      label,
      used: parts.map(({ record }) => record),
      instruction: instructionOf(codes, own),
    };
  });
  const named = readings.filter(({ label }) => label);
  const flagsOf = (records: readonly CatalogueRecord[]): string[] =>
    distinct(records.flatMap(({ flags = [] }) => flags.map(({ detail }) => detail)));
  const [first] = named;
  if (!first) {
    const unconfirmed = matches.flatMap(({ flags = [] }) => flags).find(({ type }) => type === 'unconfirmed-code');
    const why = `${options.act} (${options.lang}) has ${reference}, but the text at hand gives it no one label.`;
    return { ...noWording(unconfirmed?.detail ?? why), instruction: sideBySide(readings, 'instruction', '\n\n') };
  }
  const label = sideBySide(named, 'label', ' ');
  return {
    label,
    instruction: sideBySide(readings, 'instruction', '\n\n'),
    source: [options.act, named.length === 1 && first.used[0]?.scope].filter(Boolean).join(' '),
    notes: [...notes, ...flagsOf(named.flatMap(({ used }) => used))],
    byScope: label !== first.label,
  };
}
