import {
  DEADLINE_ACTS,
  DEADLINE_CALENDAR,
  type Deadline,
  deadlineHead,
  findDeadlines,
  LEFT_OPEN,
} from '../../catalogue/deadlines.js';
import { ALL_FILERS, FREQUENCIES, type ObligationFilter } from '../../catalogue/obligations.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import { interfaceIn } from '../../platform/locales.js';
import { listed, textName } from '../../util/english.js';
import type { QrtCommand } from '../command.js';
import { bold, EXIT, print, printJson, table, warn, wrap } from '../output.js';
import { renderFilings } from '../render/forms.js';
import { renderMatches } from '../render/matches.js';

const { text } = interfaceIn('en');

function renderDeadlines(deadlines: readonly Deadline[]): string {
  const heads = ['', '', ...DEADLINE_ACTS.map((act) => text(...deadlineHead(act)))];
  const rows = deadlines.map(({ filer, frequency, due }) => [
    filer,
    frequency,
    ...due.map(({ weeks, article }) => text('deadline.weeks', { weeks, article })),
  ]);
  return rows.length > 0 ? `${bold(text('deadline.title'))}\n${table([heads, ...rows], '  ')}` : '';
}

async function list(options: ObligationFilter & OpenOptions & { full?: boolean; json?: boolean }): Promise<void> {
  const catalogue = await openCatalogue(options);
  const obligations = catalogue.obligations(options);
  const filings = catalogue.filings(options);
  const [deadlines, leftOpen] = [findDeadlines(options), LEFT_OPEN.map((key) => text(key))];
  const found = obligations.length + filings.length > 0;
  if (!found) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson({ filings, obligations, deadlines, leftOpen });
  else if (found) {
    const blocks = [...renderFilings(filings, catalogue.forms), renderMatches(obligations, { ...options, catalogue })];
    print(
      [
        ...blocks,
        renderDeadlines(deadlines),
        wrap([...leftOpen, `${text('deadline.calendar')}: ${DEADLINE_CALENDAR}`].join('\n'), ''),
      ]
        .filter(Boolean)
        .join('\n\n'),
    );
  } else {
    const texts = new Set(catalogue.obligations().map(textName));
    warn(`No obligation fits these options. The catalogue has obligations from ${listed([...texts]) || 'no act'}.`);
  }
}

export function define(command: QrtCommand): void {
  command
    .summary('list who must file which variant, and when')
    .description(
      'List who reports which variant in a taxonomy. Then list the duties that the articles at hand impose, with their conditions, and the deadlines.',
    )
    .option('--filer <filer>', `show only this filer: ${ALL_FILERS.join(', ')}`)
    .option('--frequency <frequency>', `show only this frequency: ${FREQUENCIES.join(', ')}`)
    .shared('template', 'lang', 'act', 'scope', 'taxonomy')
    .option('--full', 'quote each point and its conditions')
    .shared('json', 'labels')
    .outForPrinting()
    .action(list)
    .examples(['qrt obligations --filer group --frequency quarterly', 'qrt obligations --template S.06.02 --full']);
}
