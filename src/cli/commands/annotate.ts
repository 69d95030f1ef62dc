import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Progress } from '../../annotate/types.js';
import { QrtError } from '../../model/error.js';
import { LIMITS } from '../../model/limits.js';
import { type AnnotateOptions, type Annotation, annotate } from '../../open/annotate.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { report } from '../../platform/progress.js';
import { readUserFile } from '../../platform/user-file.js';
import type { QrtCommand } from '../command.js';
import { outOption, refuseInputAsOut, writeOut } from '../out-file.js';
import { EXIT, warn } from '../output.js';
import { renderAnnotation } from '../render/annotation.js';

interface Options extends Omit<AnnotateOptions, 'template'>, OpenOptions {
  template?: string[];
  out?: string;
}

const WORKBOOK_NAME = /\.(?:xls[xmb]?|xlt[xm]|ods)$/i;
const BOM_LENGTH = 3;
const STEPS = { reading: 'Reading the file', labelling: 'Labelling the codes', writing: 'Writing the copy' };

/** Undefined for standard output. */
function destination(file: string, { format }: Annotation, { out, lang }: Options): string | undefined {
  const extension = WORKBOOK_NAME.test(file) ? extname(file) : '.xlsx';
  if (out === undefined) {
    if (format === 'csv') return undefined;
    const beside = `${file.replace(WORKBOOK_NAME, '')}.${lang}${extension}`;
    if (existsSync(beside)) throw new QrtError('bad-option', `${beside} exists. To replace it, name it with --out.`);
    return beside;
  }
  refuseInputAsOut(file, out);
  // Excel refuses a workbook whose extension belies it, such as one with macros that is named .xlsx.
  const isOtherWorkbook = WORKBOOK_NAME.test(out) && extname(out).toLowerCase() !== extension.toLowerCase();
  if (format === 'csv' ? WORKBOOK_NAME.test(out) : isOtherWorkbook || /\.(?:csv|tsv|txt)$/i.test(out)) {
    throw new QrtError(
      'bad-option',
      `The output has the format of the input, so --out ${out} has the wrong extension.`,
    );
  }
  return out;
}

function templatesIn({ template: typed = [] }: Options) {
  const pairs = typed.filter((each) => each.includes('=')).map((each) => each.split(/=(?=[^=]*$)/));
  return { template: typed.findLast((each) => !each.includes('=')), sheetTemplates: Object.fromEntries(pairs) };
}

async function annotateFile(file: string, options: Options): Promise<void> {
  const bytes = readUserFile(file, LIMITS.bytes);
  const catalogue = await openCatalogue(options);
  const onProgress = ({ step, share }: Progress): void => report(STEPS[step], share);
  const job = { ...options, ...templatesIn(options), name: file, catalogue, onProgress };
  const result = await annotate(bytes, job).finally(report);
  const out = destination(file, result, options);
  // Plain UTF-8 stays plain in a pipe, where the next program may take a byte-order mark for text.
  const isForExcel = out !== undefined || result.remarks.some(({ type }) => type === 'sep-line-dropped');
  const isPlain = !isForExcel && isUtf8(bytes) && !bytes.includes(0) && bytes[0] !== result.content[0];
  await writeOut(out, result.content.subarray(isPlain ? BOM_LENGTH : 0));
  warn(renderAnnotation(result, out));
  if (!result.codes.some(({ label }) => label)) process.exitCode = EXIT.nothingFound;
}

export function define(command: QrtCommand): void {
  command
    .summary('add labels to the codes in a CSV or xlsx file')
    .description(
      'Add labels to the codes in a CSV or xlsx file. Every cell stays as it was, and the input is never overwritten.\nCodes without a label, and labels of your own that differ from the official ones, are listed on standard error.\nThe exit code is 1 if no code got a label, and 2 on bad use.',
    )
    .argument('<file>', 'the file to label; its codes may stand in a column, a header row, formulas or sentences')
    .requiredOption('-l, --lang <code>', 'the language of the labels, such as it')
    .option(
      '--template <code>',
      'the template, variant or table, if the file does not name it; give SHEET=CODE once for each sheet that needs its own',
      (code, earlier: string[] = []) => [...earlier, code],
    )
    .shared('act', 'scope', 'taxonomy', 'official', 'amended', 'no-amended')
    .option('--instructions', 'add the instruction of each code as well as its label')
    .option('--encoding <name>', 'the encoding of a CSV file, such as windows-1257, if it is guessed wrongly')
    .option(
      '--separator <name>',
      'the separator of a CSV file, if it is not detected: comma, semicolon, tab, pipe or space',
    )
    .addOption(
      outOption(
        'write the copy to this file; otherwise CSV goes to standard output, and a workbook to NAME.LANG.xlsx beside the input',
      ),
    )
    .shared('labels')
    .action(annotateFile)
    .examples([
      'qrt annotate balance.csv --lang it --template S.02.01',
      'qrt annotate report.xlsx --lang lv --scope solo --instructions --out labelled.xlsx',
      'qrt annotate report.xlsx --lang de --template Bilanz=S.02.01 --template Eigenmittel=S.23.01',
    ]);
}
