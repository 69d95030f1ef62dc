// Which words of the catalogue name a row, column or cell. Where that is in doubt, none do.
import { labelOf } from '../catalogue/lookup/label.js';
import type { CatalogueRecord } from '../catalogue/types.js';
import { axisOf, partsOf } from '../model/codes.js';
import { parseReference } from '../model/reference.js';

export interface LabelPart {
  label: string;
  record: CatalogueRecord;
  /** How the label came about, where the text does not print it as it stands. */
  note?: string;
}

type Records = readonly CatalogueRecord[];

const DASH = /\s[-–—]\s/;

/** What is left of a text when case and punctuation do not count. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d<>%]/gu, '');

const areAlike = (texts: readonly string[]): boolean => new Set(texts.map(lettersOf)).size === 1;

/** A code's grid label, where every table and variant that has the code agrees. Its headings tell namesakes apart. */
function gridLabel(matches: Records, code: string): LabelPart[] {
  const axes = matches.filter(({ kind, codes }) => kind === 'axis' && codes[0] === code);
  // Where one table of a variant has lost the label, the others may mean something else by the code.
  const own = axes.filter(({ template }) => axes.every((other) => other.label || other.template !== template));
  const [record] = own;
  if (!record || !areAlike(own.map(({ label }) => label))) return [];
  const paths = own.map(({ parents = [], label }) => [...parents, label].join(' › '));
  return [{ label: (areAlike(paths) && paths[0]) || record.label, record }];
}

const holdsCode = ({ codes }: CatalogueRecord, code: string): boolean =>
  codes.some((cell) => partsOf(cell).includes(code));

/** Whether an instruction is for this row and no other row, or for this column and no other column. */
const isOnlyFor = (record: CatalogueRecord, code: string): boolean =>
  holdsCode(record, code) && record.codes.flatMap(partsOf).every((own) => own === code || axisOf(own) !== axisOf(code));

/** Cells are named "row — column". What a row's cells share names the row, provided that no other cell shares it. */
function sharedName(code: string, section: Records): LabelPart[] {
  const holds = ({ label }: CatalogueRecord, piece: string): boolean =>
    label.split(DASH).some((own) => areAlike([own, piece]));
  // An instruction that runs through many rows, such as a column of totals, has its column's name.
  const own = section.filter((record) => isOnlyFor(record, code));
  const [record] = own;
  const shared = record?.label.split(DASH).filter((piece) => own.every((other) => holds(other, piece))) ?? [];
  if (!record?.label || shared.length === 0 || own.flatMap(({ codes }) => codes).length < 2) return [];
  const isWhole = areAlike(own.map(({ label }) => label));
  const fitsOthers = section.some((other) => !holdsCode(other, code) && shared.every((piece) => holds(other, piece)));
  if (!isWhole && fitsOthers) return [];
  const note = 'No grid at hand labels this code. The label is the part that the names of its cells share.';
  return [{ label: isWhole ? record.label : shared.join(DASH.exec(record.label)?.[0]), record, note }];
}

/**
 * The item's name, with the grid's label for a row or column that the name leaves open; else the grid's labels.
 * `matches` are of one act and scope, and `section` gives all their template's instructions.
 */
export function labelParts(template: string, codes: string, matches: Records, section: () => Records): LabelPart[] {
  const parts = partsOf(codes).reverse();
  const label = labelOf(parseReference(`${template} ${codes}`), matches);
  const instructions = matches.filter((match) => match.kind === 'instruction' && match.label);
  const record = instructions.find((match) => match.label === label);
  if (!record) {
    const grid = parts.flatMap((code) => gridLabel(matches, code));
    if (grid.length === parts.length) return grid;
    const isGridless = !matches.some((match) => match.kind === 'axis' && match.label);
    return isGridless && parts.length === 1 ? sharedName(codes, section()) : [];
  }
  const listing = instructions.filter((match) => match.codes.includes(codes));
  if (listing.length > 1 && !areAlike(listing.map((match) => match.label))) return [];
  const open = parts.filter((code) => !isOnlyFor(record, code));
  const fromGrid = open.flatMap((code) => gridLabel(matches, code));
  return [{ label: record.label, record }, ...fromGrid.filter((part) => !areAlike([part.label, record.label]))];
}
