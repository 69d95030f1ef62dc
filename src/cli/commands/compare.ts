import type { Catalogue } from '../../catalogue/catalogue.js';
import type { CompareOptions } from '../../catalogue/compare/side-by-side.js';
import type { Given, QrtCommand, Report } from '../command.js';
import { list } from '../options.js';
import { lines } from '../output.js';
import { renderComparison } from '../render/comparison.js';

function compare(catalogue: Catalogue, options: Given<CompareOptions & { changes?: boolean }>, typed: string): Report {
  const data = catalogue.compare(typed, options);
  const { reference, rows, differences, notes } = data;
  if ((options.changes ? differences : rows).length > 0)
    return { data, notes, text: () => renderComparison(data, { ...options, catalogue }) };
  const lack = rows.length > 0 && `--changes needs ${reference} in two acts with the same scope.`;
  return { data, isMiss: true, text: () => lines(lack, notes) };
}

export function define(command: QrtCommand): void {
  command
    .summary('set languages, acts or scopes side by side')
    .description(
      'Set the texts of a template or cell side by side. Each pair gets a grade and a reason. The grade "parallel" marks an official translation, "same-code" the same code in another act, scope or variant, and "differs" a known change of meaning.',
    )
    .argument('<reference...>', 'a template, variant, row, column or cell')
    .option('-l, --lang <codes>', 'compare only these languages, such as de,it', list)
    .option('--act <ids>', 'compare only these acts, such as 2015-2450,2023-895', list)
    .option('--scope <scopes>', 'compare only these scopes, such as solo,group', list)
    .option('--changes', 'list the codes that a later act adds, removes or gives another meaning')
    .option('--full', 'show the instructions as well as the labels')
    .shared('no-amended')
    .answers(compare)
    .examples([
      'qrt compare S.05.01 R1200 --lang de,it --scope group',
      'qrt compare S.01.02 R0050 --lang lv --full',
      'qrt compare S.05.01 --act 2015-2450,2023-895 --scope solo --changes',
    ]);
}
