import { squash } from '../../extract/markup/plain.js';
import type { Entry } from '../../model/entry.js';
import { ownsCells } from '../../model/kind-table.js';
import { groupBy, groupsOf } from '../../util/group-by.js';
import type { Fault, Rule } from './rule.js';
import { listed, wholeTextsOf } from './rule.js';

function faultsAmong(entries: readonly Entry[]): Fault[] {
  const holders = groupBy(
    entries.flatMap((entry) => entry.codes.map((cell) => ({ entry, cell }))),
    ({ cell }) => cell,
  );
  return entries.flatMap((entry) => {
    const rivals = entry.codes
      .flatMap((cell) => holders.get(cell) ?? [])
      .filter((other) => other.entry.label && squash(other.entry.label) !== squash(entry.label));
    const [first] = rivals;
    if (!first || !entry.label) return [];
    const cells = listed([...new Set(rivals.map(({ cell }) => cell))]);
    return { entry, message: `${cells} has another label at line ${first.entry.source.lines[0]}.` };
  });
}

/** A code has one label in a section of instructions, or in a table of a grid. Key columns repeat with their label. */
export const duplicateCode: Rule = (subject) =>
  wholeTextsOf(subject).flatMap((entries) => {
    const sectionOf = (entry: Entry): string =>
      `${entry.template} ${entry.kind === 'axis' ? entry.table : entry.scope}`;
    return groupsOf(entries.filter(ownsCells), sectionOf).flatMap(faultsAmong);
  });
