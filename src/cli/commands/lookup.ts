import type { LookupOptions } from '../../catalogue/types.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { EXIT, print, printJson, warn, wrap, yellow } from '../output.js';
import { renderCells, renderFilings } from '../render/forms.js';
import { renderMatches } from '../render/matches.js';

interface Options extends LookupOptions, OpenOptions {
  full?: boolean;
  printed?: boolean;
  json?: boolean;
}

async function lookup(words: string[], options: Options): Promise<void> {
  const catalogue = await openCatalogue(options);
  const result = catalogue.lookup(words.join(' '), options);
  if (result.miss) process.exitCode = EXIT.nothingFound;
  if (options.json) printJson(result);
  else {
    const onForm = [
      ...renderCells(result.cells, catalogue.forms, options.full),
      ...renderFilings(result.filings, catalogue.forms),
    ];
    const notes = result.notes.map((note) => yellow(wrap(note, 'Note: ', '      ')));
    if (result.miss) warn([result.miss.message, ...onForm, ...notes].join('\n\n'));
    else print([renderMatches(result.matches, { ...options, catalogue }), ...onForm, ...notes].join('\n\n'));
  }
}

export function define(command: QrtCommand): void {
  command
    .summary('show the label and instruction of a cell')
    .description(
      'Show what the legal texts say of a cell, row, column, template, CIC code or article,\nand where it stands on the current forms. Exits 0 if a text is found, 1 if not, 2 on bad use.',
    )
    .argument('<reference...>', 'such as S.02.01 C0010/R0030, typed as loosely as "s0201 r30"')
    .shared('lang', 'act', 'scope', 'amended', 'no-amended')
    .option('--full', 'show every text and cell, however many match')
    .option('--printed', 'also show the wording as printed, and each repair')
    .shared('json', 'labels')
    .outForPrinting()
    .action(lookup)
    .examples([
      'qrt lookup S.02.01 C0010/R0030 --lang it',
      'qrt lookup s0201 r30',
      'qrt lookup S.23.01.22,R0010,C0010 --json',
      'qrt lookup S.06.02 --lang lv --scope group',
      'qrt lookup CIC 48',
    ]);
}
