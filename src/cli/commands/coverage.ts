import { Option } from 'commander';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { type CoverageFilter, coverageOf } from '../../catalogue/coverage.js';
import { languageName } from '../../util/english.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { blocks } from '../output.js';
import { renderEdition, renderFlags, renderOverview } from '../render/coverage.js';

function coverage(catalogue: Catalogue, options: Given<CoverageFilter & { flags?: boolean }>): Report {
  const { act, lang, template } = catalogue.readFilter(options);
  const editions = coverageOf(catalogue, { act, lang, template });
  const isMiss = editions.length === 0;
  function text(): string {
    const asked = [template && `on ${template}`, act && `from ${act}`, lang && `in ${languageName(lang)}`];
    if (isMiss) return `The catalogue has nothing ${asked.filter(Boolean).join(' ')}.`;
    if (options.flags) return renderFlags(catalogue.records({ act, lang, template, amended: false }));
    return template || !(act || lang)
      ? renderOverview(editions, { withLines: !template })
      : blocks(editions.map(renderEdition));
  }
  return { data: { coverage: editions }, isMiss, text };
}

export function define(command: QrtCommand): void {
  command
    .summary('show what is there, repaired, doubtful and missing')
    .description(
      'Count the entries that are there, repaired, doubtful and missing, and show where the lines of each source went. With --act or --lang you get the counts for each template, and the lines that are unaccounted for.',
    )
    .shared('act', 'lang', 'template')
    .addOption(new Option('--flags', 'list each doubtful or incomplete entry, with the reason').conflicts('json'))
    .answers(coverage)
    .examples(['qrt coverage', 'qrt coverage --lang it', 'qrt coverage --template S.25.01 --flags']);
}
