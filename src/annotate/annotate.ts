import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf } from '../catalogue/filter.js';
import type { OnShare } from '../formats/bytes.js';
import type { CsvFile } from '../formats/csv/read.js';
import type { Decoded } from '../formats/decode.js';
import { openSpreadsheet } from '../formats/spreadsheet.js';
import { formatAddress } from '../formats/xlsx/address.js';
import { numberShower } from '../formats/xlsx/number-formats.js';
import type { Workbook } from '../formats/xlsx/workbook.js';
import { QrtError } from '../model/error.js';
import { parseReference, parseTemplateOrTable, type TemplateReference } from '../model/reference.js';
import { distinct } from '../util/distinct.js';
import { memo } from '../util/memo.js';
import { type CodeCell, findCodeCells } from './find/code-cells.js';
import { gridsOf } from './find/grids.js';
import { readCsv, readSheets, type Table } from './find/tables.js';
import { crossedOutValues } from './label/crossed-out.js';
import { draftChecker } from './label/draft.js';
import { labeller } from './label/labeller.js';
import { valueLabeller } from './label/list-values.js';
import { fileRemark, messagesOf } from './remarks.js';
import { openTemplates, refuseTwoReadings, remarksOn } from './report.js';
import type { AnnotatedCode, AnnotateOptions, Annotation, Misfit, Name, Progress, Report } from './types.js';
import { type Additions, planAdditions } from './write/additions.js';
import { addToCsv, placeInCsv } from './write/into-csv.js';
import { addToWorkbook } from './write/into-xlsx.js';
import { listSheet } from './write/list-sheet.js';
import { placeInSheet } from './write/place-in-sheet.js';
import { previewOf } from './write/preview.js';
import { extendRanges } from './write/ranges.js';

interface Job extends AnnotateOptions {
  catalogue: Catalogue;
  name: string;
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  /** Gives the function that reports how far a step is. */
  during(step: Progress['step']): OnShare;
}

/** Whether a form or any text has a reference, in any language or act. */
function isKnownTo(catalogue: Catalogue, typed: string): boolean {
  const reference = parseReference(typed) as TemplateReference;
  return catalogue.forms.cells(reference).length > 0 || catalogue.matches(reference).length > 0;
}

/** One template for the whole file serves one open sheet. Of several, each needs its own. */
function codeCellsOf(job: Job, tables: readonly Table[]) {
  const { catalogue, name, known, template } = job;
  const bySheet = new Map(
    Object.entries(job.sheetTemplates ?? {}).map(([sheet, code]) => [sheet, parseTemplateOrTable(code)]),
  );
  const strange = [...bySheet.keys()].find((sheet) => sheet !== '*' && !tables.some((table) => table.name === sheet));
  if (strange !== undefined) throw new QrtError('bad-option', `${name} has no sheet "${strange}".`);
  const fileName = name.split(/[\\/]/).at(-1) ?? '';
  const isKnown = memo((each) => isKnownTo(catalogue, each));
  const find = (table: Table, stated: string | undefined, isChosen = false): CodeCell[] =>
    findCodeCells(table, { known, fileName, isKnown, stated, isChosen }, catalogue.forms);
  const unchosen = tables.filter(({ name, cells }) => !bySheet.has(name) && cells.some(({ reading }) => reading.codes));
  const isOpen = ({ role, whose }: CodeCell): boolean =>
    (role === 'down' || role === 'across') && whose.templates.length !== 1 && !whose.foreign;
  const open = new Set(
    template && unchosen.length > 1 ? unchosen.filter((table) => find(table, undefined).some(isOpen)) : [],
  );
  return tables.map((table) => {
    const stated =
      bySheet.get(table.name) ?? bySheet.get('*') ?? (open.size > 1 && open.has(table) ? undefined : template);
    const isChosen =
      bySheet.has(table.name) || (template !== undefined && unchosen.length === 1 && unchosen[0] === table);
    return { table, codeCells: find(table, stated, isChosen), isChosen };
  });
}

function annotated(sheet: string, cell: string, name: Name): AnnotatedCode {
  const { reference, label, unofficial, reason, source, remarks, notes } = name;
  return { sheet, cell, reference, label, unofficial, reason, source, remarks, notes };
}

/** What there is to say of the tables, and what to add to each. */
function labelTables(job: Job, tables: readonly Table[], unaligned = false): [Report, ...Additions[]] {
  const { catalogue, name, lang, act, scope, amended, official, taxonomy } = job;
  // A column of instructions from an earlier run is kept up to date with its labels.
  const earlier = tables.flatMap(({ earlier }) => [...earlier.columns, ...earlier.rows]);
  const instructions = job.instructions || earlier.some(({ text }) => text.startsWith(`Instruction (${lang}`));
  const label = labeller(catalogue, { lang, act, scope, amended, official, taxonomy }, name, instructions);
  const labelValues = valueLabeller(catalogue, { lang, official, taxonomy });
  const checkDraft = draftChecker(catalogue, { lang, amended });
  const codes: AnnotatedCode[] = [];
  const names = new Set<Name>();
  const found = codeCellsOf(job, tables).map(({ table, codeCells, isChosen }, index) => {
    const grids = gridsOf(codeCells);
    const labelled = label(codeCells, grids, (share) => job.during('labelling')((index + share) / tables.length));
    const values = labelValues(table, grids);
    const all = values.length > 0 ? labelled.concat(values).sort((a, b) => a.cell.row - b.cell.row) : labelled;
    for (const { cell, caption } of all) {
      for (const each of caption.names) {
        codes.push(annotated(table.name, formatAddress(cell), each));
        names.add(each);
      }
    }
    // Under a header in aligned text, a figure's column is a guess.
    const checked = unaligned ? grids.filter(({ header }) => header.size === 0) : grids;
    const additions = planAdditions(table, all, { lang, instructions, unaligned });
    const crossedOut = crossedOutValues(catalogue.forms, table, checked, taxonomy);
    return { sheet: table.name, isChosen, labelled, additions, crossedOut, differences: checkDraft(table, labelled) };
  });
  if (codes.length === 0)
    throw new QrtError('no-codes', `${name} has no row, column or Z code, such as R0030 or C0010.`);
  const open = openTemplates(catalogue, found, [...names], job);
  const remarks = remarksOn(catalogue, [...names], job.template);
  const crossedOut = found.flatMap((each) => each.crossedOut);
  const isOtherLine = ({ remark }: Misfit): number => Number(remark.type === 'other-line');
  const differences = found.flatMap((each) => each.differences).sort((a, b) => isOtherLine(b) - isOtherLine(a));
  return [{ codes, crossedOut, differences, ...open, remarks }, ...found.map((each) => each.additions)];
}

const NO_ADDITIONS: Additions = { headings: [], beside: [], rows: [], updates: [] };

function annotateCsv(job: Job, csv: CsvFile & Omit<Decoded, 'text'>): Omit<Annotation, 'notes'> {
  refuseTwoReadings(csv);
  const table = readCsv(csv, job.known, job.during('reading'));
  const unaligned = csv.separator === 'space';
  const [report, additions = NO_ADDITIONS] = labelTables(job, [table], unaligned);
  if (unaligned && !job.separator) report.remarks.push(fileRemark('aligned'));
  if (csv.hasSepLine) report.remarks.push(fileRemark('sep-line-dropped'));
  if (csv.guessed) report.remarks.push(fileRemark('encoding-guessed', { encoding: csv.encoding }));
  const placed = placeInCsv(table.extent, additions);
  const content = addToCsv(csv, table.extent, placed, job.during('writing'));
  return { format: 'csv', content, separator: csv.separator, previews: [previewOf(table, placed)], ...report };
}

function annotateWorkbook(job: Job, workbook: Workbook): Omit<Annotation, 'notes'> {
  const tables = readSheets(workbook, job.name, job.known, job.during('reading'));
  const [report, ...planned] = labelTables(job, tables);
  const withLabels = new Set(report.codes.filter(({ label }) => label).map(({ sheet }) => sheet));
  const sheets = tables.map((table, index) => {
    const placed = placeInSheet(table, (withLabels.has(table.name) && planned[index]) || NO_ADDITIONS);
    const change = extendRanges(workbook.archive, table, placed);
    for (const area of change.outside) report.remarks.push(fileRemark('outside-table', { sheet: table.name, area }));
    return change;
  });
  const shown = numberShower(workbook, job.translator?.lang ?? 'en');
  const previews = sheets.flatMap(({ sheet, placed }) => (sheet.firstCells[0] ? previewOf(sheet, placed, shown) : []));
  const changes = sheets.filter(({ sheet }) => withLabels.has(sheet.name));
  const content = addToWorkbook(workbook, changes, listSheet(report, job), job.during('writing'));
  return { format: 'xlsx', content, previews, ...report };
}

/** Needs nothing of Node, and lets through whatever the catalogue throws for data that it has not loaded. */
export function annotateWith(catalogue: Catalogue, bytes: Uint8Array, options: AnnotateOptions): Annotation {
  if (!(bytes instanceof Uint8Array)) throw new QrtError('bad-option', 'Pass the bytes of the file, not its name.');
  if (!options.lang) throw new QrtError('bad-language', 'Labels need a language, such as "de" or "it".');
  const { name = 'The file', encoding, separator, template, onProgress } = options;
  const languages = distinct([...catalogue.languages(), ...catalogue.names.languages()]);
  const job: Job = {
    ...options,
    catalogue,
    name,
    lang: oneOf('language', options.lang.split(/[-_]/)[0] ?? '', languages),
    template: template ? parseTemplateOrTable(template) : undefined,
    known: new Set([
      ...catalogue.templates().map((info) => info.template),
      ...catalogue.forms.taxonomies().flatMap(({ templates }) => templates),
    ]),
    during: (step) => (share) => onProgress?.({ step, share }),
  };
  job.during('reading')(0);
  const { csv, workbook } = openSpreadsheet(bytes, { name, encoding, separator });
  const annotation = csv ? annotateCsv(job, csv) : annotateWorkbook(job, workbook);
  job.during('writing')(1);
  return { ...annotation, notes: messagesOf(annotation.remarks) };
}
