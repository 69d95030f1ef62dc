import { extname } from 'node:path';
import { Option } from 'commander';
import { type ExportOptions, exportAs, FORMATS, type Format, isBinary } from '../../export/formats.js';
import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { outOption, writeOut } from '../out-file.js';

interface Options extends ExportOptions, OpenOptions {
  format?: Format;
  out?: string;
}

/** What a file holds, for the formats that are not named after that. */
const FILE_TYPES: Partial<Record<Format, string>> = { cells: 'jsonl', labels: 'json', i18next: 'json' };

function formatOf({ format: asked, out = '' }: Options): Format {
  const extension = extname(out).slice(1).toLowerCase().replace('xlf', 'xliff');
  const format = asked ?? FORMATS.find((name) => name === extension) ?? 'jsonl';
  const type = FILE_TYPES[format] ?? format.replace('glossary-', '');
  const isOfAnother = /^(?:jsonl?|[ct]sv|xls[xmb]?|ods|tmx|tbx|xliff|pdf|docx?)$/.test(extension) && extension !== type;
  if (isOfAnother)
    throw new QrtError(
      'bad-option',
      `The format ${format} gives a .${type} file, not ${out}. Change --out or --format.`,
    );
  return format;
}

async function exportCatalogue(options: Options): Promise<void> {
  const format = formatOf(options);
  if (isBinary(format) && !options.out && process.stdout.isTTY) {
    throw new QrtError('bad-option', 'A workbook cannot be shown in a terminal. Add --out FILE.');
  }
  await writeOut(options.out, await exportAs(await openCatalogue(options), format, options));
}

const FORMAT_HELP = `
Formats:
  jsonl, json, csv, xlsx         the records
  cells                          every cell of every taxonomy's forms, as JSON, one a line
  labels, i18next                the labels of one language, as a bundle or as i18next resources; need --lang
  tmx, tbx, xliff                a translation memory, term base or bilingual file; need --from and --to
  glossary-csv, glossary-xlsx    the labels of all languages side by side, or of --from and --to`;

export function define(command: QrtCommand): void {
  command
    .description('write records, label bundles, translation memories or a glossary')
    .addOption(new Option('--format <format>', 'by default the extension of --out, else jsonl').choices(FORMATS))
    .addOption(outOption())
    .shared('lang', 'act', 'scope', 'template', 'kind', 'amended', 'no-amended')
    .option('--from <code>', 'the source language of a pair')
    .option('--to <code>', 'the target language of a pair')
    .option('--include-differs', 'also pair labels whose meaning is known to differ')
    .shared('labels')
    .addHelpText('after', FORMAT_HELP)
    .action(exportCatalogue)
    .examples([
      'qrt export --format jsonl --lang it --template S.02.01',
      'qrt export --act 2023-895 --kind instruction --out instructions.xlsx',
      'qrt export --format i18next --lang it --out locales/it/qrt.json',
      'qrt export --format tmx --from de --to it --out de-it.tmx',
    ]);
}
