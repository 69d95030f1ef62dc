import { extname } from 'node:path';
import { Option } from 'commander';
import { translatorOf } from '../../catalogue/translate/of-catalogue.js';
import type { TranslateOptions } from '../../catalogue/translate/types.js';
import { tableFile } from '../../export/table-file.js';
import { termTable } from '../../export/term-table.js';
import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { mapAsStep } from '../../platform/progress.js';
import type { QrtCommand } from '../command.js';
import { wholeNumber } from '../options.js';
import { outOption, refuseInputAsOut, writeOut } from '../out-file.js';
import { bold, EXIT, print, printJson } from '../output.js';
import { renderTranslation } from '../render/translation.js';

interface Options extends TranslateOptions, OpenOptions {
  file?: string;
  json?: boolean;
  csv?: boolean;
  out?: string;
}

const LIMIT = { term: 5, list: 2 };

async function termsOf(words: string[], file: string | undefined): Promise<string[]> {
  if (words.length > 0 === (file !== undefined)) throw new QrtError('bad-option', 'Give either a term or --file.');
  if (file === undefined) return [words.join(' ')];
  const { readTermList } = await import('../../read/term-list.js');
  return readTermList(file);
}

/** The format of the table that was asked for, if any. */
function tableFormat({ out, csv, file }: Options): 'csv' | 'xlsx' | undefined {
  if (out === undefined) return csv ? 'csv' : undefined;
  refuseInputAsOut(file, out);
  const extension = extname(out).toLowerCase();
  if (extension === '.xlsx' && !csv) return 'xlsx';
  if (extension !== '.xlsx' && (csv || extension === '.csv')) return 'csv';
  throw new QrtError('bad-option', `Give --out a name that ends in ${csv ? '.csv' : '.csv or .xlsx'}, not ${out}.`);
}

async function translate(words: string[], options: Options): Promise<void> {
  const { file, from, to, limit = file ? LIMIT.list : LIMIT.term } = options;
  const format = tableFormat(options);
  const terms = await termsOf(words, file);
  const translator = translatorOf(await openCatalogue(options));
  const translations = mapAsStep('Translating', terms, (term) => translator.translate(term, { from, to, limit }));
  if (translations.some(({ miss }) => miss)) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson(file ? { translations } : translations[0]);
  else if (format) await writeOut(options.out, await tableFile('Terms', termTable(translations), format));
  else
    print(translations.map((one) => (file ? `${bold(`# ${one.term}`)}\n` : '') + renderTranslation(one)).join('\n\n'));
}

export function define(command: QrtCommand): void {
  command
    .summary('find the official equivalents of a term')
    .description(
      'Find the term that the official texts use in another language, then labels and passages that hold it. ' +
        'A pair is graded "parallel" if both are from one act, "same-code" if they are from different acts or scopes, ' +
        '"concept" if no cell has both terms, and "differs" if the meaning is known to differ. ' +
        'Nothing is translated by machine. The exit code is 0 if every term has an equivalent, 1 if not, and 2 on bad use.',
    )
    .argument('[term...]', 'a term, an English name or abbreviation, a label, or a phrase from an instruction')
    .option('--to <code>', 'the target language; by default you get every other language')
    .option('--from <code>', 'the source language; by default it is detected from the term')
    .option('-f, --file <file>', 'read the terms from the lines of a text, or the first column of a CSV or xlsx file')
    .option(
      '-n, --limit <number>',
      `show this many terms, labels and passages for each language (default: ${LIMIT.term}, or ${LIMIT.list} with --file)`,
      wholeNumber(1, 1000),
    )
    .shared('json')
    .addOption(new Option('--csv', 'print a table as CSV').conflicts('json'))
    .addOption(outOption('write the table to a .csv or .xlsx file').conflicts('json'))
    .shared('labels')
    .action(translate)
    .examples([
      'qrt translate "Latente Steueransprüche" --to it',
      'qrt translate risk margin --to de',
      'qrt translate ohne physische Substanz --to lv',
      'qrt translate --file terms.txt --to et --out terms.xlsx',
    ]);
}
