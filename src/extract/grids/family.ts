import type { Draft } from '../../model/entry.js';
import { disputedWords, pairDetached } from './detached.js';
import { Evidence } from './evidence.js';
import { missingBands, missingColumnCodes, noteMissingCodes } from './gaps.js';
import { append, type Item, isBand, isRow, isWords, linesOfRow, type Row } from './items.js';
import type { Likeness } from './likeness.js';
import { isBlank, isOn, proseOf } from './lines.js';
import { attachCaptionsInLists, attachLooseHeadings } from './loose-headings.js';
import { recoverCodes } from './lost-codes.js';
import type { Page } from './pages.js';
import { readItems } from './read-items.js';
import { stitch } from './stitch.js';
import { type Axis, buildTables, type GridTable } from './tables.js';
import type { VariantText } from './variants.js';

/** A variant as it was read. */
export interface Grid extends VariantText {
  items: Item[];
  /** Words that are neither a settled label nor a heading. */
  disputed: Set<Item>;
  tables: GridTable[];
}

/** Z codes come first in the table that follows them. Needed by 2023/895 S.19.01.21. */
function addSheets(items: readonly Item[], stitched: readonly Page[][], tables: readonly GridTable[]): void {
  const tableOf = new Map<Item | undefined, GridTable | undefined>();
  stitched.forEach((pages, at) => {
    for (const { band, rows } of pages) for (const item of [band, ...rows]) tableOf.set(item, tables[at]);
  });
  const sheets = new Map<GridTable | undefined, Row[]>();
  let table = tables.at(-1);
  for (const item of items.toReversed()) {
    table = tableOf.get(item) ?? table;
    if (item.type === 'z') append(sheets, table, item);
  }
  for (const [owner, rows] of sheets) {
    const axes = new Map<string, Axis>();
    for (const row of rows.reverse()) {
      const [{ code, label }, lines] = [row, linesOfRow(row)];
      if (!axes.get(code)?.label)
        axes.set(code, { code, label, parents: [], lines, gap: label ? undefined : 'absent' });
    }
    if (!owner) continue;
    // A column that is labelled above its table may stand in the header too.
    const inHeader = owner.axes.map((axis) => (axis.label ? axis : (axes.get(axis.code) ?? axis)));
    for (const { code } of inHeader) axes.delete(code);
    owner.axes = [...axes.values(), ...inHeader];
  }
}

function finish(variant: VariantText, read: readonly Item[], evidence: Evidence): Grid {
  const disputed = disputedWords(read);
  const items = read.filter((item) => !disputed.has(item));
  const marks = variant.body.filter(({ continued }) => continued).map(({ place }) => place);
  const stitched = stitch(items, marks, evidence);
  const tables = buildTables(items, stitched, evidence);
  addSheets(items, stitched, tables);
  const gaps = stitched.flatMap((pages) => [...missingBands(pages, evidence), ...missingColumnCodes(pages, evidence)]);
  gaps.push(...variant.gaps);
  const last = items.at(-1);
  const lastLine = variant.body.findLast((line) => line.continued || !isBlank(line));
  const breaksOff = lastLine?.continued || (isBand(last) && last.lines.some(({ continued }) => continued));
  if (breaksOff && tables.at(-1)?.axes.every(({ code }) => !isOn(code, 'R'))) {
    gaps.push('The grid ends with a mark that it is continued.');
  }
  return { ...variant, items, disputed, tables: tables.filter(({ axes }) => axes.length > 0), gaps };
}

/** Reads the variants of one template together, since each is evidence for the others. */
export function readFamily(variants: readonly VariantText[], drafts: readonly Draft[], likeness: Likeness): Grid[] {
  const instructions = drafts.filter((draft) => draft.kind === 'instruction');
  const evidence = new Evidence(instructions, likeness);
  const learnt = new Set<Item>();
  const learn = (variant: string, items: readonly Item[]): void => {
    for (const [at, item] of items.entries()) {
      if (learnt.has(item)) continue;
      const next = items[at + 1];
      if (isWords(item) && ((isRow(next) && next.label && item.line.tabular) || item.stub))
        evidence.learnHeading(item.text);
      learnt.add(item);
      const printings = isBand(item) ? item.columns.filter(({ doubtful }) => !doubtful) : isRow(item) ? [item] : [];
      for (const { code, label } of printings) if (label) evidence.learn(variant, code, label);
    }
  };
  let read = variants.map((variant) => ({ variant, items: attachCaptionsInLists(readItems(variant.body)) }));
  for (const { heading, body } of variants) {
    // Words glued to the title are the first heading.
    const glued = body[0]?.blocks[0] === heading.at(-1)?.blocks[0] ? proseOf(body[0]) : undefined;
    if (glued) evidence.learnHeading(glued.text);
  }
  // What one step settles in any variant is evidence in the next, which is why pairing is tried twice.
  for (const step of [attachLooseHeadings, pairDetached, pairDetached, recoverCodes]) {
    for (const { variant, items } of read) learn(variant.code, items);
    read = read.map(({ variant, items }) => ({ variant, items: step(items, evidence) }));
  }
  const grids = read.map(({ variant, items }) => finish(variant, items, evidence));
  noteMissingCodes(grids, instructions);
  return grids;
}
