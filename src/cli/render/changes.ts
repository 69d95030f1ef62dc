import type { FormChange, TaxonomyChanges } from '../../catalogue/forms/change-types.js';
import { type ChangeGroup, groupChanges } from '../../catalogue/forms/group-changes.js';
import { groupsOf } from '../../util/group-by.js';
import { bold, dim, wrap, yellow } from '../output.js';

const SUBJECTS: Partial<Record<FormChange['subject'], string>> = { 'entry-point': 'entry point', z: 'Z code' };

const CHANGES: Record<FormChange['change'], string> = {
  added: 'added',
  removed: 'removed',
  'crossed-out': 'crossed out',
  opened: 'no longer crossed out',
  type: 'with a new type',
  parent: 'with a new parent',
  key: 'changed as a key',
  'entry-points': 'in other entry points',
  reworded: 'reworded',
};

const nameOf = ({ subject, change }: Pick<FormChange, 'subject' | 'change'>): string =>
  `${SUBJECTS[subject] ?? subject} ${CHANGES[change]}`;

function groupLines(group: ChangeGroup): string[] {
  const { change, places, codes, from, to, label } = group;
  const what = codes.length > 0 ? `${codes.join(', ')} ${dim(`in ${places.join(', ')}`)}` : places.join(', ');
  const values =
    change === 'reworded' ? [`- ${from ?? '(none)'}`, `+ ${to ?? '(none)'}`] : [`${from ?? 'none'} → ${to ?? 'none'}`];
  const details = from === undefined ? (label ? [label] : []) : values;
  return [wrap(`${nameOf(group)}: ${what}`, '  ', '      '), ...details.map((line) => wrap(line, '    ', '      '))];
}

/** By template, and then how many there are of each kind. */
export function renderChanges({ from, to, withoutWording, changes }: TaxonomyChanges): string {
  const blocks = groupsOf(changes, ({ template }) => template ?? '').map((own) =>
    [bold(own[0].template ?? 'Entry points'), ...groupChanges(own).flatMap(groupLines)].join('\n'),
  );
  const counts = groupsOf(changes, nameOf).map((same) => `${nameOf(same[0])} ${same.length}`);
  const total = wrap(`From taxonomy ${from} to ${to}: ${counts.sort().join(', ') || 'no change found'}.`, '', '  ');
  const commands = withoutWording.map((version) => `"qrt fetch ${version}"`).join(' and ');
  const note = `Rewordings are not listed: they need EIOPA's workbooks. Run ${commands}.`;
  return [...blocks, total, ...(commands ? [yellow(wrap(note, 'Note: ', '      '))] : [])].join('\n\n');
}
