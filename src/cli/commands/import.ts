import { type ImportOptions, importFile } from '../../import/index.js';
import { SCOPES } from '../../model/scope.js';
import type { QrtCommand } from '../command.js';
import { printJson } from '../output.js';
import { targetOption } from '../own-folder.js';
import { printImports, printStep, printWarnings } from '../print-import.js';

interface Options extends ImportOptions {
  json?: boolean;
}

async function run(file: string, options: Options): Promise<void> {
  const result = await importFile(file, { ...options, onProgress: options.json ? undefined : printStep });
  if (options.json) printJson(result);
  else printImports([result], options.labels);
  printWarnings(result.warnings);
}

export function define(command: QrtCommand): void {
  command
    .summary("add an act, a language or EIOPA's workbook to a catalogue of your own")
    .description(
      "Read an act from EUR-Lex (HTML), a PDF, text from a PDF converter, or EIOPA's annotated templates (xlsx).\nFormat, act and language are taken from the file.",
    )
    .argument('<file>', 'the file to read')
    .addOption(targetOption())
    .option('--act <id>', 'file the text under this act, such as 2023-894')
    .option('-l, --lang <code>', 'the language of the text, such as es')
    .option('--amends <id>', 'the act that the text amends, where its title does not say')
    .option('--template <code>', 'for a table without a heading: S.02.01 (instructions) or S.02.01.02 (a grid)')
    .option('--scope <scope>', `for instructions outside an annex: ${SCOPES.join(', ')}`)
    .option('--encoding <name>', 'such as windows-1257, where it is guessed wrongly')
    .option('--dry-run', 'report what would be imported, and write nothing')
    .option('--force', 'go on although the text contradicts --lang, or would lose or hide entries')
    .shared('json')
    .action(run)
    .examples([
      'qrt import L_2023120EN.html',
      'qrt import annotated-templates.xlsx --labels my-labels',
      'qrt import section.txt --act 2023-894 --lang es --scope solo --labels my-labels --dry-run',
    ]);
}
