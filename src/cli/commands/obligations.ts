import { ALL_FILERS, DEADLINES, FREQUENCIES, type ObligationFilter } from '../../catalogue/obligations.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { EXIT, print, printJson, warn, wrap } from '../output.js';
import { renderFilings } from '../render/forms.js';
import { renderMatches } from '../render/matches.js';

const DEADLINES_NOTE = `Deadlines are set in Articles 300, 312, 368 and 373 of Delegated Regulation (EU) 2015/35 (${DEADLINES.act}). EIOPA lists the dates: ${DEADLINES.calendar}`;

async function list(options: ObligationFilter & OpenOptions & { full?: boolean; json?: boolean }): Promise<void> {
  const catalogue = await openCatalogue(options);
  const obligations = catalogue.obligations(options);
  const filings = catalogue.filings(options);
  const found = obligations.length + filings.length > 0;
  if (!found) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson({ filings, obligations });
  else if (found) {
    const blocks = [...renderFilings(filings, catalogue.forms), renderMatches(obligations, { ...options, catalogue })];
    print([...blocks.filter(Boolean), wrap(DEADLINES_NOTE, '')].join('\n\n'));
  } else {
    const texts = new Set(catalogue.obligations().map(({ act, lang }) => `${act} (${lang})`));
    warn(`No obligation fits. The catalogue has those of ${[...texts].join(', ') || 'no act'}.`);
  }
}

export function define(command: QrtCommand): void {
  command
    .summary('list who must file which variant, and when')
    .description(
      "List who reports which variant in today's taxonomy, and then the duties that the articles at hand impose,\nwith their conditions.",
    )
    .option('--filer <filer>', `only this filer: ${ALL_FILERS.join(', ')}`)
    .option('--frequency <frequency>', `only this frequency: ${FREQUENCIES.join(', ')}`)
    .shared('template', 'lang', 'act', 'scope')
    .option('--full', 'quote each point and its conditions')
    .shared('json', 'labels')
    .outForPrinting()
    .action(list)
    .examples(['qrt obligations --filer group --frequency quarterly', 'qrt obligations --template S.06.02 --full']);
}
