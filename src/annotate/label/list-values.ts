// The values of closed lists and the CIC codes that a file has as its data.
import type { Catalogue } from '../../catalogue/catalogue.js';
import { remark } from '../../catalogue/explain/remarks.js';
import type { SourcedReference } from '../../catalogue/explain/types.js';
import { describeValue } from '../../catalogue/explain/xbrl-codes.js';
import type { FoundCell } from '../../catalogue/forms/forms.js';
import { partOf } from '../../catalogue/names/table-names.js';
import type { NamingOptions } from '../../catalogue/names/types.js';
import { parseReference, type TemplateReference } from '../../model/reference.js';
import { findXbrlCodes } from '../../model/references/xbrl-codes.js';
import { memo } from '../../util/memo.js';
import { codesBeside, type Grid, gridAt, referenceOf } from '../find/grids.js';
import { LIST_VALUE, type Table } from '../find/tables.js';
import { fileRemark, messagesOf } from '../remarks.js';
import type { Name } from '../types.js';
import type { Caption, Labelled } from './labeller.js';
import { nameOf, nameWith } from './names.js';

const CIC_METRIC = 's2md_met:si1554';
const CIC = /^[A-Z]{2}[\dA-F]\d$/;

function describeCic(catalogue: Catalogue, code: string, options: NamingOptions): SourcedReference {
  const reference = `CIC ${code}`;
  const text = catalogue.matches(parseReference(reference), options).find(({ kind }) => kind === 'list-item');
  return text
    ? { reference, label: text.label, parts: [partOf(reference, { text, steps: [] })], remarks: [] }
    : { reference, label: null, parts: [], remarks: [remark('no-text', { codes: 'CIC' })] };
}

/** Gives a function that names a table's values, and holds each against the list of the cell that it stands in. */
export function valueLabeller(catalogue: Catalogue, typed: NamingOptions) {
  const { forms, names } = catalogue;
  const options = names.readOptions(typed);
  const version = forms.taxonomy(options.taxonomy)?.version ?? '';
  const cellsAt = memo((reference): FoundCell[] =>
    reference
      ? forms.cells(parseReference(reference) as TemplateReference).filter(({ taxonomy }) => taxonomy === version)
      : [],
  );
  const holdsCic = memo((reference) => cellsAt(reference).some(({ metric }) => metric === CIC_METRIC));
  const allows = (list: Parameters<typeof forms.values>[0], code: string): boolean | undefined =>
    forms.values(list)?.some((value) => value.code === code);

  function nameValue(code: string, reference: string): Name {
    const cells = cellsAt(reference).filter(({ list }) => list);
    if (cells.length > 0 && !cells.some((cell) => allows(cell, code))) {
      return nameWith(code, [fileRemark('not-in-list', { code, reference, version })]);
    }
    const name = nameOf(catalogue, describeValue(catalogue, code, options));
    const { taxonomy = '', to } = cells[0]?.next ?? {};
    if (!to?.list || allows({ taxonomy, list: to.list }, code)) return name;
    const remarks = [...name.remarks, fileRemark('leaving-list', { code, reference, version: taxonomy })];
    return { ...name, remarks, notes: messagesOf(remarks) };
  }

  const captionOf = memo((reference) =>
    memo((text): Caption | undefined => {
      const [found] = findXbrlCodes(text);
      const name =
        found?.type === 'value' && found.end - found.start === text.length
          ? nameValue(found.number, reference)
          : CIC.test(text) && holdsCic(reference) && nameOf(catalogue, describeCic(catalogue, text, options));
      return name ? { label: name.label, instruction: '', names: [name] } : undefined;
    }),
  );

  return (table: Table, grids: readonly Grid[]): Labelled[] => {
    const headers = grids.flatMap(({ header }) => [...header.values()]);
    const cicColumns = new Set(headers.filter((above) => holdsCic(referenceOf(above))).map(({ column }) => column));
    if (!table.hasListValues && cicColumns.size === 0) return [];
    const labelled: Labelled[] = [];
    table.scan((row, column, cellText) => {
      if (!cicColumns.has(column) && !LIST_VALUE.test(cellText)) return;
      const grid = gridAt(grids, row);
      const [beside] = codesBeside(grid, { row, column });
      const content = cellText.trim();
      const caption = captionOf(referenceOf(beside, grid.header.get(column)))(content);
      if (caption) labelled.push({ cell: { row, column, role: 'down', content, whose: { templates: [] } }, caption });
    });
    return labelled;
  };
}
