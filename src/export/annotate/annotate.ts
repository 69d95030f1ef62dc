import type { Catalogue } from '../../catalogue/catalogue.js';
import { oneOf } from '../../catalogue/filter.js';
import { QrtError } from '../../model/error.js';
import { parseTemplate } from '../../model/reference.js';
import { openSpreadsheet, type Spreadsheet } from '../../read/table.js';
import { formatAddress } from '../../read/xlsx/address.js';
import { planAdditions } from './additions.js';
import { addToCsv } from './into-csv.js';
import { addToWorkbook, type SheetChange } from './into-xlsx.js';
import { labeller } from './labeller.js';
import { findPlaces } from './places.js';
import { isListSheet, listSheet, notesOn, refuseUnsettled } from './report.js';
import type { AnnotateOptions, Annotation, Table } from './types.js';

type SourceTable = Table & { sheet?: Omit<SheetChange, 'additions'> };

function tablesOf(file: Spreadsheet): SourceTable[] {
  if (file.format === 'csv') {
    const cells = file.csv.rows.flatMap(({ cells }, row) => cells.map((text, column) => ({ row, column, text })));
    return [{ name: '', cells: cells.filter(({ text }) => text.trim()) }];
  }
  return file.workbook.sheets
    .filter(({ name }) => !isListSheet(name))
    .map((entry) => {
      const { cells, width, height } = file.workbook.readSheet(entry);
      return {
        name: entry.name,
        cells: cells.filter(({ text }) => text.trim()),
        sheet: { entry, size: { width, height } },
      };
    });
}

function codeTest(catalogue: Catalogue): (template: string, codes: string) => boolean {
  const answers = new Map<string, boolean>();
  return (template, codes) => {
    const reference = `${template} ${codes}`;
    if (!answers.has(reference)) answers.set(reference, catalogue.lookup(reference).miss?.languages.length !== 0);
    return answers.get(reference) === true;
  };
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
  const isKnown = codeTest(catalogue);
  const found = tablesOf(file).map((table) => ({ table, places: findPlaces(table, around, isKnown) }));
  const everywhere = found.flatMap(({ places }) => places);
  refuseUnsettled(catalogue, name, everywhere);

  const label = labeller(catalogue, everywhere, { lang, act, scope, amended });
  const labelled = found.map(({ table, places }) => {
    const own = places.map(label);
    return { table, places: own, additions: planAdditions(table, own, { lang, instructions }) };
  });
  const codes = labelled.flatMap(({ table, places }) =>
    places.map((place) => {
      const { reference, label, source, notes } = place;
      return { sheet: table.name, cell: formatAddress(place), reference, label, source, notes };
    }),
  );
  const notes = notesOn(
    catalogue,
    labelled.flatMap(({ places }) => places),
    stated,
  );

  if (file.format === 'csv') {
    if (file.guessed) notes.push(`The file was read as ${file.encoding}. If its letters look wrong, add --encoding.`);
    const additions = labelled[0]?.additions ?? { columns: [], rows: [] };
    return { format: 'csv', content: addToCsv(file.csv, additions), codes, notes };
  }
  const changes = labelled.flatMap(({ table: { sheet }, places, additions }) =>
    sheet && places.some((place) => place.label || (instructions && place.instruction)) ? { ...sheet, additions } : [],
  );
  const content = addToWorkbook(file.workbook, changes, listSheet(lang, codes, notes));
  return { format: 'xlsx', content, codes, notes };
}
