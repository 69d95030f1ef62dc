import type { CheckReport } from '../../compile/check-catalogue.js';
import type { Finding } from '../../curate/checks/index.js';
import { shippedCatalogue } from '../../open/open.js';
import { packagePath } from '../../platform/package-root.js';
import { groupsOf } from '../../util/group-by.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { blocks, bold, dim, EXIT, item, lines, wrap } from '../output.js';

const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;

const renderFindings = (findings: readonly (Finding & { reason?: string })[], note = ''): string[] =>
  groupsOf(findings, ({ rule }) => rule).map((own) =>
    lines(
      bold(`${own[0].rule} (${own.length}${note})`),
      own.map(({ entry, lines: place, message, reason }) => [
        item(entry ? `${entry}, line ${place?.[0]}: ${message}` : message),
        reason && dim(wrap(reason, '    ')),
      ]),
    ),
  );

function render({ entries, rules, faults, known }: CheckReport, withKnown = false): string {
  const verdict = lines(
    rules.length === 1
      ? 'The other rules run once every file fits its schema.'
      : `${count(entries, 'entry', 'entries')}, ${rules.length} rules: ${count(faults.length, 'fault')}.`,
    known.length > 0 && !withKnown && `--known lists the ${count(known.length, 'known fault')} of the sources.`,
    faults.some(({ entry }) => entry) &&
      'Mend a fault of the source in corrections/, or list it with a reason in exceptions.yaml.',
  );
  return blocks(withKnown && renderFindings(known, ' known'), renderFindings(faults), verdict);
}

async function check({ labels, known }: Given<{ known?: boolean }>): Promise<Report> {
  const { checkCatalogue } = await import('../../compile/check-catalogue.js');
  const under = labels === undefined ? [] : shippedCatalogue().records({ amended: false });
  const data = checkCatalogue(labels ?? packagePath('labels'), under);
  if (data.faults.length > 0) process.exitCode = EXIT.faultsFound;
  return { data, text: () => render(data, known) };
}

export function define(command: QrtCommand): void {
  command
    .summary('check a catalogue for faults')
    .description(
      'Check that the files of a catalogue fit their schemas and agree with each other, from codes and references to\ncorrections and working names. The exit code is 0 if there is no fault, 1 if there is one, and 2 on bad use.',
    )
    .option('--labels <dir>', 'check this catalogue folder, in place of your per-user folder or the shipped one')
    .option('--known', 'also list the known faults of the sources, with their reasons')
    .shared('json')
    .reports(check)
    .examples(['qrt check', 'qrt check --known', 'qrt check --labels my-labels']);
}
