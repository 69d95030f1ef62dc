import { Option } from 'commander';
import { type FetchOptions, fetchAct } from '../../import/index.js';
import { openCatalogue } from '../../open/open.js';
import { languageName } from '../../util/english.js';
import type { Given, QrtCommand } from '../command.js';
import { list, wholeNumber } from '../options.js';
import { EXIT, printJson, warn, wrap } from '../output.js';
import { targetOption } from '../own-folder.js';
import { printImports, printStep, printWarnings } from '../print-import.js';

async function run(act: string | undefined, options: Given<FetchOptions>): Promise<void> {
  const onProgress = options.json ? undefined : printStep;
  const result = await fetchAct(act, { ...options, onProgress, onLicence: (notice) => warn(wrap(notice, '')) });
  const { imports, warnings, failures = [] } = result;
  if (options.json) printJson(result);
  else printImports(imports, options.labels);
  printWarnings([
    ...imports.flatMap((each) => each.warnings.map((text) => `${each.act.id} in ${languageName(each.lang)}: ${text}`)),
    ...warnings,
  ]);
  for (const failure of failures) warn(failure);
  if (failures.length > 0) process.exitCode = EXIT.badUse;
  if (options.dryRun || imports.length === 0) return;
  // Now, while the user expects to wait, and not at the first look-up.
  if (!options.json) warn('Indexing the catalogue folder…');
  await openCatalogue(options);
}

export function define(command: QrtCommand): void {
  const offline = new Option(
    '--offline',
    'read the kept downloads again: all, or those of the act and languages named',
  );
  command
    .summary("download an act or EIOPA's workbook, and import it")
    .description(
      "Download an act from the EU's Publications Office, or EIOPA's annotated templates, and import it.\nThe download is kept. HTTPS_PROXY and NO_PROXY are honoured. Exits 0 if all is imported, and 2 if not.",
    )
    .argument('[act]', "an act's number, CELEX number or address, or a version of the workbook")
    .option('-l, --lang <codes>', 'the languages of the act, such as de,it', list)
    .option('--all', 'get 2023/894 and 2023/895 in five languages and both workbooks, and keep what arrives')
    .option('--corrected', 'insist on the text with its corrigenda, which is taken by default where it is served')
    .option('--no-corrected', 'take the text as first published')
    .addOption(offline.conflicts(['baseUrl', 'timeout', 'retries']))
    .addOption(targetOption())
    .option('--base-url <url>', "a mirror, in place of the publisher's host")
    .option('--timeout <seconds>', 'how long the server may stay silent (default: 120)', wholeNumber(1, 3600))
    .option('--retries <number>', 'further attempts after a failure that may pass (default: 2)', wholeNumber(0, 10))
    .option('--dry-run', 'download and report, and write nothing')
    .option('--force', 'go on although a text seems to be in another language, or would lose or hide entries')
    .shared('json')
    .action(run)
    .examples([
      'qrt fetch --all',
      'qrt fetch 2023/894 --lang de,it',
      'qrt fetch 32016R1868 --lang lv --labels my-labels',
      'qrt fetch 2.8.2',
      'qrt fetch --offline',
    ]);
}
