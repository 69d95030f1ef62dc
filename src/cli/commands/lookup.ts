import type { Catalogue } from '../../catalogue/catalogue.js';
import type { LookupOptions } from '../../catalogue/types.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { blocks, bold, dim, lines, notice, wrap } from '../output.js';
import { renderCells, renderFilings } from '../render/forms.js';
import { renderMatches } from '../render/matches.js';

function lookup(catalogue: Catalogue, options: Given<LookupOptions & { printed?: boolean }>, typed: string): Report {
  const data = catalogue.lookup(typed, options);
  const { name, miss, matches, reference, cells, filings, notes } = data;
  function text(): string {
    const view = { ...options, catalogue };
    const all = blocks(
      name &&
        lines(
          bold(reference),
          wrap([...name.headings, name.name].join(' › ') + (name.origin === 'working' ? '°' : '')),
        ),
      miss?.message ?? renderMatches(matches, view),
      renderCells(cells, view),
      renderFilings(filings, catalogue.forms),
      notes.map((note) => notice('Note: ', note)),
    );
    return blocks(all, /°$/m.test(all) && dim('° marks an unofficial working name.'));
  }
  return { data, isMiss: Boolean(miss), text };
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
    .answers(lookup)
    .examples([
      'qrt lookup S.02.01 C0010/R0030 --lang it',
      'qrt lookup s0201 r30',
      'qrt lookup S.23.01.22,R0010,C0010 --json',
      'qrt lookup S.06.02 --lang lv --scope group',
      'qrt lookup CIC 48',
      'qrt lookup s2c_PU:x10 --taxonomy 2.10.0',
    ]);
}
