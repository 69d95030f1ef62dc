import { codesIn, templateOf } from '../../extract/codes.js';
import { squash } from '../../extract/markup/plain.js';
import { axisOf } from '../../model/codes.js';
import type { Entry } from '../../model/entry.js';
import { hasFlag } from '../../model/flag-table.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import { weakMemo } from '../../util/memo.js';
import type { Fault, Rule } from './rule.js';
import { wholeTextsOf } from './rule.js';

const codesOn = (axis: 'C' | 'R', entry: Entry): string[] =>
  [...codesIn([entry])].filter((code) => axisOf(code) === axis);
const rowOf = weakMemo((entry: Entry) => codesOn('R', entry).join());
// Signs count: a fall of 10% and a rise of 10% are two things.
const pathOf = ({ parents = [], label }: Entry): string => [...parents, label].join('/').toLowerCase();

/** A doubt on either label has told the reader already. */
function faultAt(entry: Entry, twin: Entry | undefined): Fault[] {
  if (!twin || [entry, twin].some((each) => hasFlag(each, 'doubtful-label'))) return [];
  return [{ entry, message: `${rowOf(entry)} has the label of ${rowOf(twin)}, line ${twin.source.lines[0]}.` }];
}

/** Further apart, rows of a grid share a label by design: each block has its total. */
function gridFaults(rows: readonly Entry[]): Fault[] {
  return groupsOf(rows, (row) => `${row.template} ${row.kind === 'axis' && row.table}`).flatMap((table) =>
    table.flatMap((entry, index) => {
      const above = table[index - 1];
      return above && rowOf(above) !== rowOf(entry) && pathOf(above) === pathOf(entry) ? faultAt(entry, above) : [];
    }),
  );
}

/** Two instructions may share a label where the grid gives their rows one too. */
function instructionFaults(instructions: readonly Entry[], gridRows: readonly Entry[]): Fault[] {
  const inGrid = groupBy(gridRows, rowOf);
  const namesOf = (entry: Entry): string[] => (inGrid.get(rowOf(entry)) ?? []).map(({ label }) => squash(label));
  const areTwoThings = (a: Entry, b: Entry): boolean =>
    rowOf(a) !== rowOf(b) && !namesOf(a).some((name) => namesOf(b).includes(name));
  return groupsOf(instructions, (entry) => `${entry.scope} ${codesOn('C', entry)} ${pathOf(entry)}`).flatMap((own) =>
    own.flatMap((entry, index) => {
      const twin = own.slice(0, index).find((earlier) => areTwoThings(earlier, entry));
      return faultAt(entry, twin);
    }),
  );
}

/** One label does not stand on two different rows under the same headings: one of them was copied by mistake. */
export const duplicateLabel: Rule = (subject) =>
  wholeTextsOf(subject).flatMap((entries) => {
    const ofOneRow = entries.filter((entry) => entry.label && codesOn('R', entry).length === 1);
    return groupsOf(ofOneRow, templateOf).flatMap((own) => {
      const gridRows = own.filter(({ kind }) => kind === 'axis');
      const instructions = own.filter(({ kind }) => kind === 'instruction');
      return [...gridFaults(gridRows), ...instructionFaults(instructions, gridRows)];
    });
  });
