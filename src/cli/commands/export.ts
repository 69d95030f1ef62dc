import { extname } from 'node:path';
import { Option } from 'commander';
import { type ExportOptions, exportAs, FORMATS, type Format, isBinary } from '../../export/formats.js';
import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { report } from '../../platform/progress.js';
import type { QrtCommand } from '../command.js';
import { outOption, writeOut } from '../out-file.js';
import { stdout } from '../streams.js';

interface Options extends ExportOptions, OpenOptions {
  format?: Format;
}

/** What a file holds, for the formats that are not named after that. */
const FILE_TYPES: Partial<Record<Format, string>> = {
  cells: 'jsonl',
  names: 'json',
  sheet: 'csv or .xlsx',
  labels: 'json',
  i18next: 'json',
};

function formatOf({ format: asked, out = '' }: Options): Format {
  const extension = extname(out).slice(1).toLowerCase().replace('xlf', 'xliff');
  const format = asked ?? FORMATS.find((name) => name === extension) ?? 'jsonl';
  const type = FILE_TYPES[format] ?? format.replace('glossary-', '');
  const isOfAnother =
    /^(?:jsonl?|[ct]sv|xls[xmb]?|ods|tmx|tbx|xliff|pdf|docx?)$/.test(extension) &&
    !type.split(' or .').includes(extension);
  if (!isOfAnother) return format;
  throw new QrtError('bad-option', `The format ${format} gives a .${type} file, not ${out}. Change --out or --format.`);
}

async function exportCatalogue(options: Options): Promise<void> {
  const format = formatOf(options);
  if (isBinary(format) && !options.out && stdout.terminal()) {
    throw new QrtError('bad-option', 'A workbook cannot be shown in a terminal. Add --out FILE.');
  }
  const catalogue = await openCatalogue(options);
  report(`Exporting as ${format}`);
  await writeOut(options.out, await exportAs(catalogue, format, options).finally(report));
}

const FORMAT_HELP = `
Formats:
  jsonl, json, csv, xlsx         Writes the records of the legal texts.
  sheet                          Writes a form as xlsx or CSV, with a row for each cell.
                                 It needs --lang, and either --template or --entry-point.
  names                          Writes every name of a taxonomy in one language. It needs --lang.
  cells                          Writes each cell of the forms as one line of JSON.
  labels, i18next                Writes the acts' labels as a bundle or for i18next. It needs --lang.
  tmx, tbx, xliff                Writes a translation memory, a term base or a bilingual file.
                                 It needs --from and --to.
  glossary-csv, glossary-xlsx    Writes the labels side by side, in all languages or in --from and --to.`;

export function define(command: QrtCommand): void {
  command
    .description('write a form as a sheet, records, names, label bundles, translation memories or a glossary')
    .addOption(
      new Option(
        '--format <format>',
        'what to write; without it the extension of --out decides, or else it is jsonl',
      ).choices(FORMATS),
    )
    .addOption(outOption())
    .option('-l, --lang <codes>', 'only this language, such as de; a sheet takes several, such as de,it')
    .shared('act', 'scope', 'template', 'kind', 'amended', 'no-amended', 'taxonomy', 'official')
    .option('--entry-point <code>', 'only the tables of this filing, such as qrs')
    .option('--from <code>', 'the source language of a memory or glossary, such as de')
    .option('--to <code>', 'the target language of a memory or glossary, such as it')
    .option('--include-differs', 'also pair labels whose meaning is known to differ')
    .shared('labels')
    .addHelpText('after', FORMAT_HELP)
    .action(exportCatalogue)
    .examples([
      'qrt export --format sheet --template S.02.01.02 --lang de,it --out balance-sheet.xlsx',
      'qrt export --format names --lang de --taxonomy 2.10.0 --out de.json',
      'qrt export --format jsonl --lang it --template S.02.01',
      'qrt export --act 2023-895 --kind instruction --out instructions.xlsx',
      'qrt export --format i18next --lang it --out locales/it/qrt.json',
      'qrt export --format tmx --from de --to it --out de-it.tmx',
    ]);
}
