import type { CheckReport } from '../../compile/check-catalogue.js';
import type { Finding } from '../../curate/checks/index.js';
import { type OpenOptions, shippedCatalogue } from '../../open/open.js';
import { packagePath } from '../../platform/package-root.js';
import { groupBy } from '../../util/group-by.js';
import type { QrtCommand } from '../command.js';
import { bold, dim, EXIT, print, printJson, wrap } from '../output.js';

interface Options extends OpenOptions {
  known?: boolean;
  json?: boolean;
}

const count = (number: number, one: string, many = `${one}s`): string => `${number} ${number === 1 ? one : many}`;

function printFindings(findings: readonly (Finding & { reason?: string })[], note = ''): void {
  for (const [rule, own] of groupBy(findings, (finding) => finding.rule)) {
    print(bold(`${rule} (${own.length}${note})`));
    for (const { entry, lines, message, reason } of own) {
      print(wrap(entry ? `${entry}, line ${lines?.[0]}: ${message}` : message, '  ', '    '));
      if (reason) print(dim(wrap(reason, '    ')));
    }
    print();
  }
}

function printReport({ entries, rules, faults, known }: CheckReport, options: Options): void {
  if (options.known) printFindings(known, ' known');
  printFindings(faults);
  if (rules.length === 1) print('The other rules run once every file fits its schema.');
  else print(`${count(entries, 'entry', 'entries')}, ${rules.length} rules: ${count(faults.length, 'fault')}.`);
  if (known.length > 0 && !options.known)
    print(`--known lists the ${count(known.length, 'known fault')} of the sources.`);
  if (faults.some(({ entry }) => entry)) {
    print('Mend a fault of the source in corrections/, or list it with a reason in exceptions.yaml.');
  }
}

async function check(options: Options): Promise<void> {
  const { checkCatalogue } = await import('../../compile/check-catalogue.js');
  const { labels } = options;
  const report =
    labels === undefined
      ? checkCatalogue(packagePath('labels'))
      : checkCatalogue(labels, shippedCatalogue().records({ amended: false }));
  if (report.faults.length > 0) process.exitCode = EXIT.faultsFound;
  if (options.json) printJson(report);
  else printReport(report, options);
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
    .outForPrinting()
    .action(check)
    .examples(['qrt check', 'qrt check --known', 'qrt check --labels my-labels']);
}
