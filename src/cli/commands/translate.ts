import { type Command, Option } from 'commander';
import { translatorOf } from '../../catalogue/translate/of-catalogue.js';
import type { TranslateOptions, Translation } from '../../catalogue/translate/types.js';
import { QrtError } from '../../model/error.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { examples, jsonOption, labelsOption, wholeNumber } from '../options.js';
import { bold, EXIT, print, printJson } from '../output.js';
import { renderTranslation } from '../render/translation.js';

interface Options extends TranslateOptions, OpenOptions {
  file?: string;
  json?: boolean;
  csv?: boolean;
}

const LIMIT = { term: 5, list: 2 };

async function termsOf(words: string[], file: string | undefined): Promise<string[]> {
  if (words.length > 0 === (file !== undefined)) throw new QrtError('bad-option', 'Give either a term or --file.');
  if (file === undefined) return [words.join(' ')];
  const { readTermList } = await import('../../read/term-list.js');
  return readTermList(file);
}

async function printCsv(translations: Translation[]): Promise<void> {
  const [{ toCsv }, { termTable }] = await Promise.all([
    import('../../formats/csv/write.js'),
    import('../../export/term-table.js'),
  ]);
  process.stdout.write(toCsv(termTable(translations)));
}

async function translate(words: string[], options: Options): Promise<void> {
  const { file, from, to, limit = file ? LIMIT.list : LIMIT.term } = options;
  const terms = await termsOf(words, file);
  const translator = translatorOf(await openCatalogue(options));
  const translations = terms.map((term) => translator.translate(term, { from, to, limit }));
  if (translations.some(({ miss }) => miss)) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson(file ? { translations } : translations[0]);
  else if (options.csv) await printCsv(translations);
  else
    print(translations.map((one) => (file ? `${bold(`# ${one.term}`)}\n` : '') + renderTranslation(one)).join('\n\n'));
}

export function define(command: Command): void {
  command
    .summary('find the official equivalents of a term')
    .description(
      'Find what the official texts say at the same cells in another language. Nothing is translated by machine.\n' +
        'Grades: parallel (same act), same-code (other act or scope), differs (the meaning is known to differ).\n' +
        'Exits 0 if every term has an equivalent, 1 if not, 2 on bad use.',
    )
    .argument('[term...]', 'a label, part of one, or a phrase from an instruction')
    .option('--to <code>', 'the target language; every other language unless given')
    .option('--from <code>', 'the source language; found from the term unless given')
    .option('-f, --file <file>', 'a list of terms: text with one a line, or the first column of a CSV or xlsx file')
    .option(
      '-n, --limit <number>',
      `labels, and passages, a language (default: ${LIMIT.term}; ${LIMIT.list} with --file)`,
      wholeNumber(1, 1000),
    )
    .addOption(jsonOption())
    .addOption(new Option('--csv', 'print a table as CSV').conflicts('json'))
    .addOption(labelsOption())
    .action(translate);
  examples(command, [
    'qrt translate "Latente Steueransprüche" --to it',
    'qrt translate ohne physische Substanz --to lv',
    'qrt translate --file terms.txt --to et --csv > terms.csv',
  ]);
}
