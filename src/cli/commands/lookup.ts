import type { LookupOptions } from '../../catalogue/types.js';
import { type OpenOptions, openCatalogue } from '../../open/open.js';
import type { QrtCommand } from '../command.js';
import { bold, dim, EXIT, print, printJson, warn, wrap, yellow } from '../output.js';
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
    const view = { ...options, catalogue };
    const { name, miss, matches, reference } = result;
    const parts = [
      name &&
        `${bold(reference)}\n${wrap([...name.headings, name.name].join(' › ') + (name.origin === 'working' ? '°' : ''))}`,
      miss?.message ?? renderMatches(matches, view),
      ...renderCells(result.cells, view),
      ...renderFilings(result.filings, catalogue.forms),
      ...result.notes.map((note) => yellow(wrap(note, 'Note: ', '      '))),
    ].filter(Boolean);
    if (parts.some((part) => /°$/m.test(part ?? ''))) parts.push(dim('° marks an unofficial working name.'));
    (miss ? warn : print)(parts.join('\n\n'));
  }
}

export function define(command: QrtCommand): void {
  command
    .summary('show the label and instruction of a cell')
    .description(
      'Show what the legal texts say of a cell, row, column, template, CIC code or article, and what the forms say of it. A metric or a list value leads to its cells. The exit code is 0 if a text or those cells are found, 1 if not, and 2 on bad use.',
    )
    .argument('<reference...>', 'what to look up, such as S.02.01 C0010/R0030 or just "s0201 r30"')
    .shared('lang', 'act', 'scope', 'taxonomy', 'amended', 'no-amended')
    .option('--full', 'show every text, cell and allowed value, however many there are')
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
      'qrt lookup s2c_PU:x10 --taxonomy 2.10.0',
    ]);
}
