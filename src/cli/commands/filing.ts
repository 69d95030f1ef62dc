import { readLanguage } from '../../catalogue/filter.js';
import { encodeInPieces, joinBytes } from '../../formats/bytes.js';
import { QrtError } from '../../model/error.js';
import { LIMITS } from '../../model/limits.js';
import { type OpenedFiling, openFiling } from '../../open/filing.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { openUserFile } from '../../platform/user-file.js';
import type { QrtCommand } from '../command.js';
import { outOption, refuseInputAsOut, writeOut } from '../out-file.js';
import { print } from '../output.js';
import { stdout } from '../streams.js';

interface Options extends OpenOptions {
  lang: string;
  out?: string;
  json?: boolean;
}

/** One item a line, since a million facts are too many for one string. */
function* asJson(
  { tables, facts, findings, unplaced, ...summary }: OpenedFiling,
  checklist: unknown,
): Generator<string> {
  yield JSON.stringify({
    ...summary,
    tables: tables.map(({ form }) => form.code),
    checklist,
  }).slice(0, -1);
  for (const [name, items] of Object.entries({ findings, facts: facts(), unplaced })) {
    yield `,\n"${name}":[`;
    let count = 0;
    for (const item of items) yield `${count++ ? ',' : ''}\n${JSON.stringify(item)}`;
    yield ']';
  }
  yield '}\n';
}

async function showFiling(file: string, options: Options): Promise<void> {
  const { out, json } = options;
  const lang = readLanguage(options.lang);
  refuseInputAsOut(file, out);
  if (out && !/\.(?:xlsx|json)$/i.test(out))
    throw new QrtError('bad-option', `End --out in .xlsx or .json, not ${out}.`);
  const catalogue = await openCatalogue(options);
  catalogue.names.readOptions({ lang });
  const filing = await openFiling(await openUserFile(file, LIMITS.filingBytes), { name: file, catalogue });
  const checklist = filing.ownTaxonomy ? (await filing.report(lang)).checklist : undefined;
  if (out)
    await writeOut(
      out,
      /\.json$/i.test(out) ? joinBytes([...encodeInPieces(asJson(filing, checklist))]) : await filing.toXlsx(lang),
    );
  if (json) {
    for (const piece of encodeInPieces(asJson(filing, checklist))) stdout.write(piece);
    return;
  }
  const { renderFiling } = await import('../render/filing.js');
  const words = (await import('../../platform/locales.js')).interfaceIn(lang);
  print(renderFiling(filing, await filing.report(lang), words));
  if (out) print(`\n${words.text('filing.saved', { file: out })}`);
}

export function define(command: QrtCommand): void {
  command
    .summary('open an XBRL report as forms')
    .description(
      "Open an XBRL report as forms: a summary with findings, or a workbook with a sheet for each template.\nThis is no validation against EIOPA's rules. Exits 0 if the filing was read, whatever was found, and 2 if not.",
    )
    .argument('<file>', 'an XBRL instance of Solvency II, or a zip that holds one')
    .option('-l, --lang <code>', 'the language of the summary and of the names, such as de', 'en')
    .addOption(outOption('also write the forms to FILE.xlsx, or the facts to FILE.json'))
    .shared('json', 'labels')
    .action(showFiling)
    .examples([
      'qrt filing report.xbrl --lang de',
      'qrt filing report.zip --lang it --out report.xlsx',
      'qrt filing report.xbrl --json',
    ]);
}
