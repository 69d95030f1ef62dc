import type { Command } from 'commander';
import { FREQUENCIES, type ObligationFilter } from '../../catalogue/obligations.js';
import { FILERS } from '../../model/filer.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { actOption, examples, jsonOption, labelsOption, langOption, scopeOption, templateOption } from '../options.js';
import { EXIT, print, printJson, warn } from '../output.js';
import { renderMatches } from '../render/matches.js';

async function list(options: ObligationFilter & OpenOptions & { full?: boolean; json?: boolean }): Promise<void> {
  const catalogue = await openCatalogue(options);
  const obligations = catalogue.obligations(options);
  if (obligations.length === 0) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson({ obligations });
  else if (obligations.length > 0) print(renderMatches(obligations, { ...options, catalogue }));
  else {
    const texts = new Set(catalogue.obligations().map(({ act, lang }) => `${act} (${lang})`));
    warn(`No obligation fits. The catalogue has those of ${[...texts].join(', ') || 'no act'}.`);
  }
}

export function define(command: Command): void {
  command
    .summary('list who must file which variant, and when')
    .description(
      'List the duties that the articles impose: which variant is due from whom, when, and under what condition.',
    )
    .option('--filer <filer>', `only this filer: ${FILERS.join(', ')}`)
    .option('--frequency <frequency>', `only this frequency: ${FREQUENCIES.join(', ')}`)
    .addOption(templateOption())
    .addOption(langOption())
    .addOption(actOption())
    .addOption(scopeOption())
    .option('--full', 'quote each point and its conditions')
    .addOption(jsonOption())
    .addOption(labelsOption())
    .action(list);
  examples(command, [
    'qrt obligations --filer group --frequency quarterly',
    'qrt obligations --template S.06.02 --full',
  ]);
}
