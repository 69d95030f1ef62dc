import { groupBy } from '../../util/group-by.js';
import type { Ledger } from '../ledger.js';
import { squash } from '../markup/plain.js';
import type { Grid } from './family.js';
import { nameCodes } from './gaps.js';
import { uncodedColumns } from './header.js';
import { isBand, isWords, linesOfRow } from './items.js';
import type { Likeness } from './likeness.js';
import { blocksOf, extent, isBlank, isOn, type Line, wordsOf } from './lines.js';

/** Tells the ledger what became of each line of a variant. */
export function account(grid: Grid, ledger: Ledger, likeness: Likeness): void {
  const axes = grid.tables.flatMap((table) => table.axes);
  const captions = grid.tables.flatMap((table) => table.captions);
  const shown = new Set(
    [...axes.flatMap(({ label, parents }) => [label, ...parents]), ...captions.map((c) => c.text)].map(squash),
  );
  // Wordings are sorted by their start, so that a misspelt repeat is compared with a few of them only.
  const byStart = groupBy(shown, (wording) => wording.slice(0, 2));
  const isShown = (text: string): boolean =>
    shown.has(squash(text)) ||
    (byStart.get(squash(text).slice(0, 2)) ?? []).slice(0, 100).some((wording) => likeness.twins(text, wording));
  const used = new Set([...grid.heading, ...axes.flatMap(({ lines }) => lines), ...captions.map(({ line }) => line)]);
  const note = (lines: readonly Line[], kind: string): void => ledger.furniture(blocksOf(lines), kind);
  const report = (lines: readonly Line[], reason: string): void =>
    ledger.report(extent(lines), `${grid.code}: ${reason}`);

  for (const line of grid.body.filter(isBlank)) note([line], line.continued ? 'continuation-mark' : 'empty-cells');
  const seen = new Set<string>();
  for (const item of grid.items) {
    if (isBand(item)) {
      note(item.lines, 'repeated-header');
      const lost = uncodedColumns(item.lines).find((text) => !isShown(text));
      if (lost) report(item.lines, `the column "${lost}" has no code.`);
    } else if (item.type === 'header') {
      if (wordsOf(item.line).every(isShown)) note([item.line], 'repeated-header');
      else report([item.line], 'a header has no column codes.');
    } else if (!isWords(item)) note(linesOfRow(item), 'repeated-row');
    else if (squash(item.text) === squash(grid.title)) {
      note([item.line], 'repeated-heading');
      if (!item.line.tabular)
        report([item.line], 'the title stands here again. Another variant may have lost its code.');
    } else if (shown.has(squash(item.text)) && !seen.has(squash(item.text))) {
      seen.add(squash(item.text));
      used.add(item.line);
    } else if (item.stub || isShown(item.text)) note([item.line], 'repeated-heading');
    else report([item.line], 'these words are neither a label nor a heading of a printed code.');
  }
  for (const item of grid.disputed)
    if (isWords(item)) report([item.line], 'a label that could not be paired with a code.');
  ledger.use(blocksOf([...used]));
  for (const table of grid.tables) {
    const open = table.axes.filter(({ code, gap }) => gap === 'unsettled' || (gap && !isOn(code, 'C')));
    const [codes, lines] = [open.map(({ code }) => code), open.flatMap((axis) => axis.lines)];
    if (open.length > 0) report(lines, `no label is settled for ${nameCodes(codes)}.`);
  }
}
