import { type ImportOptions, importFile } from '../../import/index.js';
import { SCOPES } from '../../model/scope.js';
import type { Given, QrtCommand } from '../command.js';
import { printJson } from '../output.js';
import { targetOption } from '../own-folder.js';
import { printImports, printStep, printWarnings } from '../print-import.js';

async function run(file: string, options: Given<ImportOptions>): Promise<void> {
  const result = await importFile(file, { ...options, onProgress: options.json ? undefined : printStep });
  if (options.json) printJson(result);
  else printImports([result], options.labels);
  printWarnings(result.warnings);
}

export function define(command: QrtCommand): void {
  command
    .summary("add an act, a language or EIOPA's workbook to a catalogue of your own")
    .description(
      "Read an act from EUR-Lex (HTML), a PDF, text from a PDF converter, or EIOPA's annotated templates (xlsx).\nThe format, the act and the language are detected from the file.",
    )
    .argument('<file>', 'the file to read')
    .addOption(targetOption())
    .option('--act <id>', 'store the text under this act, such as 2023-894, in place of the detected one')
    .option('-l, --lang <code>', 'the language of the text, such as es, if it is not detected')
    .option('--amends <id>', 'the act that the text amends, if its title does not name it')
    .option(
      '--template <code>',
      'the template of a table that has no heading: give S.02.01 for instructions, or S.02.01.02 for a grid',
    )
    .option('--scope <scope>', `the scope of instructions that stand outside an annex: ${SCOPES.join(', ')}`)
    .option('--encoding <name>', 'the encoding of the file, such as windows-1257, if it is guessed wrongly')
    .option('--dry-run', 'report what would be imported, and write nothing')
    .option('--force', 'import even if the text contradicts --lang, or entries or your edits would be lost or hidden')
    .shared('json')
    .action(run)
    .examples([
      'qrt import L_2023120EN.html',
      'qrt import annotated-templates.xlsx --labels my-labels',
      'qrt import section.txt --act 2023-894 --lang es --scope solo --labels my-labels --dry-run',
    ]);
}
