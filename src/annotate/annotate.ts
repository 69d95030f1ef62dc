import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf } from '../catalogue/filter.js';
import { openSpreadsheet, type Spreadsheet } from '../formats/spreadsheet.js';
import { formatAddress } from '../formats/xlsx/address.js';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { parseTemplate } from '../model/reference.js';
import { planAdditions } from './additions.js';
import { findCodeCells } from './code-cells.js';
import { addToCsv } from './into-csv.js';
import { addToWorkbook, type SheetChange } from './into-xlsx.js';
import { labeller } from './labeller.js';
import { remembering } from './remembering.js';
import { isListSheet, listSheet, notesOn, refuseUnsettled } from './report.js';
import type { AnnotateOptions, Annotation, CellGrid, TextCell } from './types.js';
import { tryLookup } from './wording.js';

type SourceTable = CellGrid & { sheet?: Omit<SheetChange, 'additions'> };

function tablesOf(file: Spreadsheet, name: string): SourceTable[] {
  if (file.format === 'csv') {
    const cells: TextCell[] = [];
    for (const [row, { cells: texts }] of file.csv.rows.entries()) {
      for (const [column, text] of texts.entries()) if (text.trim()) cells.push({ row, column, text });
    }
    return [{ name: '', cells }];
  }
  let count = 0;
  return file.workbook.sheets
    .filter(({ name }) => !isListSheet(name))
    .map((entry) => {
      const { cells, width, height } = file.workbook.readSheet(entry);
      count += cells.length;
      if (count > LIMITS.cells) throw beyondLimit('cells', name);
      return {
        name: entry.name,
        cells: cells.filter(({ text }) => text.trim()),
        sheet: { entry, size: { width, height } },
      };
    });
}

/** Whether any text of the catalogue has a reference, in any language, act or variant. */
function isKnownTo(catalogue: Catalogue, reference: string): boolean {
  const found = tryLookup(catalogue, reference);
  return found !== undefined && found.miss?.languages.length !== 0;
}

export function annotateWith(catalogue: Catalogue, bytes: Uint8Array, options: AnnotateOptions): Annotation {
  if (!(bytes instanceof Uint8Array)) throw new QrtError('bad-option', 'Pass the bytes of the file, not its name.');
  if (!options.lang) throw new QrtError('bad-language', 'Labels need a language, such as "de" or "it".');
  const lang = oneOf('language', options.lang.split(/[-_]/)[0] ?? '', catalogue.languages());
  const { name = 'The file', act, scope, amended, encoding, instructions } = options;
  const stated = options.template ? parseTemplate(options.template) : undefined;
  const known = new Set(catalogue.templates().map(({ template }) => template));
  const around = { known, stated, fileName: name.split(/[\\/]/).at(-1) ?? '' };

  const file = openSpreadsheet(bytes, { name, encoding });
  const isKnown = remembering((reference) => isKnownTo(catalogue, reference));
  const found = tablesOf(file, name).map((table) => ({ table, codeCells: findCodeCells(table, around, isKnown) }));
  const everywhere = found.flatMap(({ codeCells }) => codeCells);
  refuseUnsettled(catalogue, name, everywhere);

  const label = labeller(catalogue, everywhere, { lang, act, scope, amended });
  const labelled = found.map(({ table, codeCells }) => {
    const own = codeCells.map(label);
    return { table, codeCells: own, additions: planAdditions(table, own, { lang, instructions }) };
  });
  const codes = labelled.flatMap(({ table, codeCells }) =>
    codeCells.map((codeCell) => {
      const { reference, label, source, notes } = codeCell;
      return { sheet: table.name, cell: formatAddress(codeCell), reference, label, source, notes };
    }),
  );
  const notes = notesOn(
    catalogue,
    labelled.flatMap(({ codeCells }) => codeCells),
    stated,
  );

  if (file.format === 'csv') {
    if (file.guessed) notes.push(`The file was read as ${file.encoding}. If its letters look wrong, add --encoding.`);
    const additions = labelled[0]?.additions ?? { columns: [], rows: [] };
    return { format: 'csv', content: addToCsv(file.csv, additions), codes, notes };
  }
  const changes = labelled.flatMap(({ table: { sheet }, codeCells, additions }) =>
    sheet && codeCells.some((codeCell) => codeCell.label || (instructions && codeCell.instruction))
      ? { ...sheet, additions }
      : [],
  );
  const content = addToWorkbook(file.workbook, changes, listSheet(lang, codes, notes));
  return { format: 'xlsx', content, codes, notes };
}
