import type { Catalogue } from '../../catalogue/catalogue.js';
import { checklistOf } from '../../catalogue/checklist/checklist.js';
import { filingName } from '../../catalogue/checklist/filings.js';
import type { ChecklistOptions, FormPlace } from '../../catalogue/checklist/items.js';
import { checklistSheets } from '../../catalogue/checklist/sheets.js';
import { readLanguage } from '../../catalogue/filter.js';
import { QrtError } from '../../model/error.js';
import { interfaceIn } from '../../platform/locales.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { writeOut } from '../out-file.js';
import { blocks, lines, wrap } from '../output.js';
import { renderChecklist } from '../render/changes.js';

type Options = Given<ChecklistOptions & { lang: string; site: string }>;

async function list(catalogue: Catalogue, options: Options): Promise<Report | undefined> {
  const words = interfaceIn(readLanguage(options.lang));
  const checklist = checklistOf(catalogue, words, options);
  const { from, to, entryPoint, items } = checklist;
  const filing = catalogue.forms.entryPoint(entryPoint ?? '');
  const date = catalogue.forms.taxonomy(to)?.appliesFrom;
  const about = [
    words.text('changes.title', { from, to }),
    filing && filingName(filing, words),
    options.template,
    date && words.text('changes.applies', { version: to, date }),
  ].flatMap((line) => line || []);
  const legend = [...(options.official ? [] : [words.text('explain.working')]), words.text('changes.caveat')];
  if (!/\.xlsx$/i.test(options.out ?? '')) {
    const hint = words.text('changes.lookUp', { from, to });
    return {
      data: checklist,
      text: () => blocks(lines(about), renderChecklist(items, words), wrap(lines(legend, hint), '')),
    };
  }
  if (options.json) throw new QrtError('bad-option', '--json does not go with a workbook.');
  if (!/^(?:https?|file):\/\//.test(options.site))
    throw new QrtError('bad-option', '--site takes an address such as https://example.org/atlas/.');
  const { toXlsx } = await import('../../formats/xlsx/write.js');
  const { placePath } = await import('../../../site/place.js');
  const linkTo = (place: FormPlace): string =>
    options.site.replace(/\/?$/, '/') + placePath({ ...place, lang: checklist.lang });
  const notes = [...about, ...legend, words.text('changeSheet.links', { site: options.site })];
  await writeOut(options.out, await toXlsx(checklistSheets(items, notes, words, linkTo)));
}

export function define(command: QrtCommand): void {
  command
    .summary('give the checklist of what the next taxonomy changes')
    .description(
      "Give a checklist of what changes for a filing, or for some templates, between two of EIOPA's taxonomies. What needs work comes first. With --out FILE.xlsx you get a workbook, which has every list value and links to the site.",
    )
    .option(
      '--entry-point <code>',
      'show only this filing: qrs and ars are the quarterly and annual filings of a single undertaking, and qrg and arg those of a group',
    )
    .option(
      '--template <codes>',
      'show only these templates or variants, such as S.02.01,S.06.02',
      (typed, earlier?: string) => (earlier ? `${earlier},${typed}` : typed),
    )
    .option('-l, --lang <code>', 'the language of the names and sentences', 'en')
    .option('--from <version>', "the older taxonomy; by default it is today's")
    .option('--to <version>', 'the newer taxonomy; by default it is the next one')
    .option('--site <url>', 'the address of the site that a workbook links to', 'http://127.0.0.1:8080/')
    .shared('official')
    .answers(list, 'xlsx')
    .examples(['qrt changes --entry-point qrs', 'qrt changes --template S.06.02,S.25.05 --lang de --out changes.xlsx']);
}
