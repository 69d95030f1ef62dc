import { Option } from 'commander';
import { type FetchOptions, fetchAct } from '../../import/index.js';
import { openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { list, wholeNumber } from '../options.js';
import { printJson, warn, wrap } from '../output.js';
import { targetOption } from '../own-folder.js';
import { printImports, printStep, printWarnings } from '../print-import.js';

interface Options extends FetchOptions {
  json?: boolean;
}

async function run(act: string | undefined, options: Options): Promise<void> {
  const onProgress = options.json ? undefined : printStep;
  const result = await fetchAct(act, { ...options, onProgress, onLicence: (notice) => warn(wrap(notice, '')) });
  const { imports, warnings } = result;
  if (options.json) printJson(result);
  else printImports(imports, options.labels);
  printWarnings([
    ...imports.flatMap((each) => each.warnings.map((text) => `${each.act.id} (${each.lang}): ${text}`)),
    ...warnings,
  ]);
  if (options.dryRun) return;
  // Now, while the user expects to wait, and not at the first look-up.
  if (!options.json) warn('Indexing the catalogue folder…');
  await openCatalogue(options);
}

export function define(command: QrtCommand): void {
  command
    .summary("download an act or EIOPA's workbook, and import it")
    .description(
      "Download an act from the EU's Publications Office, or EIOPA's annotated templates, and import it.\nThe download is kept. HTTPS_PROXY and NO_PROXY are honoured. Exits 0 if all is imported, 2 if nothing is.",
    )
    .argument('[act]', "an act's number or CELEX number, or a version of the workbook")
    .option('-l, --lang <codes>', 'the languages of the act, such as de,it', list)
    .option('--corrected', 'take the consolidated text with its corrigenda, where one is known')
    .addOption(
      new Option('--offline', 'read the kept downloads again: all, or those of the act and languages named').conflicts([
        'baseUrl',
        'timeout',
        'retries',
      ]),
    )
    .addOption(targetOption())
    .option('--base-url <url>', "a mirror, in place of the publisher's host")
    .option('--timeout <seconds>', 'how long the server may stay silent (default: 120)', wholeNumber(1, 3600))
    .option('--retries <number>', 'further attempts after a failure that may pass (default: 2)', wholeNumber(0, 10))
    .option('--dry-run', 'download and report, and write nothing')
    .option('--force', 'go on although a text seems to be in another language, or would lose or hide entries')
    .shared('json')
    .action(run)
    .examples([
      'qrt fetch 2023/894 --lang de,it,lv,et,en',
      'qrt fetch 32016R1868 --lang lv --labels my-labels',
      'qrt fetch 2.8.2',
      'qrt fetch --offline',
    ]);
}
