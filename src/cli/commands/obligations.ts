import type { Catalogue } from '../../catalogue/catalogue.js';
import { DEADLINE_ACTS, DEADLINE_CALENDAR, type Deadline, deadlineHead } from '../../catalogue/deadlines.js';
import { ALL_FILERS, FREQUENCIES, type ObligationFilter } from '../../catalogue/obligations.js';
import { whoMustFile } from '../../open/obligations.js';
import { interfaceIn } from '../../platform/locales.js';
import { distinct } from '../../util/distinct.js';
import { listed, textName } from '../../util/english.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { blocks, bold, lines, table, wrap } from '../output.js';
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
  return rows.length > 0 ? `${bold(text('deadline.title'))}\n${table([heads, ...rows])}` : '';
}

function list(catalogue: Catalogue, options: Given<ObligationFilter>): Report {
  const data = whoMustFile(catalogue, options);
  const { filings, obligations, deadlines, leftOpen } = data;
  if (obligations.length + filings.length === 0) {
    const texts = listed(distinct(catalogue.obligations().map(textName))) || 'no act';
    return {
      data,
      isMiss: true,
      text: () => `No obligation fits these options. The catalogue has obligations from ${texts}.`,
    };
  }
  const render = (): string =>
    blocks(
      renderFilings(filings, catalogue.forms),
      renderMatches(obligations, { ...options, catalogue }),
      renderDeadlines(deadlines),
      wrap(lines(leftOpen, `${text('deadline.calendar')}: ${DEADLINE_CALENDAR}`), ''),
    );
  return { data, text: render };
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
    .answers(list)
    .examples(['qrt obligations --filer group --frequency quarterly', 'qrt obligations --template S.06.02 --full']);
}
