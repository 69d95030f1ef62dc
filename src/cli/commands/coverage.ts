import { Option } from 'commander';
import { type CoverageFilter, coverageOf } from '../../catalogue/coverage.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { languageName } from '../../util/english.js';
import type { QrtCommand } from '../command.js';
import { EXIT, print, printJson, warn } from '../output.js';
import { renderEdition, renderFlags, renderOverview } from '../render/coverage.js';

interface Options extends CoverageFilter, OpenOptions {
  flags?: boolean;
  json?: boolean;
}

async function coverage(options: Options): Promise<void> {
  const catalogue = await openCatalogue(options);
  const { act, lang, template } = catalogue.readFilter(options);
  const editions = coverageOf(catalogue, { act, lang, template });
  if (editions.length === 0) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson({ coverage: editions });
  else if (editions.length === 0) {
    const asked = [template && `on ${template}`, act && `from ${act}`, lang && `in ${languageName(lang)}`];
    warn(`The catalogue has nothing ${asked.filter(Boolean).join(' ')}.`);
  } else if (options.flags) print(renderFlags(catalogue.records({ act, lang, template, amended: false })));
  else if (template || !(act || lang)) print(renderOverview(editions, { withLines: !template }));
  else print(editions.map(renderEdition).join('\n\n'));
}

export function define(command: QrtCommand): void {
  command
    .summary('show what is there, repaired, doubtful and missing')
    .description(
      'Count the entries that are there, repaired, doubtful and missing, and show where the lines of each source went. With --act or --lang you get the counts for each template, and the lines that are unaccounted for.',
    )
    .shared('act', 'lang', 'template')
    .addOption(new Option('--flags', 'list each doubtful or incomplete entry, with the reason').conflicts('json'))
    .shared('json', 'labels')
    .outForPrinting()
    .action(coverage)
    .examples(['qrt coverage', 'qrt coverage --lang it', 'qrt coverage --template S.25.01 --flags']);
}
