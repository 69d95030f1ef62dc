import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf } from '../catalogue/filter.js';
import { openSpreadsheet, type Spreadsheet } from '../formats/spreadsheet.js';
import { formatAddress } from '../formats/xlsx/address.js';
import { numberShower } from '../formats/xlsx/number-formats.js';
import { QrtError } from '../model/error.js';
import { parseReference, parseTemplateOrTable, type TemplateReference } from '../model/reference.js';
import { memo } from '../util/memo.js';
import { type CodeCell, findCodeCells } from './find/code-cells.js';
import { gridsOf } from './find/grids.js';
import { type Table, TableReader } from './find/tables.js';
import { crossedOutValues } from './label/crossed-out.js';
import { draftChecker } from './label/draft.js';
import { Labeller } from './label/labeller.js';
import { valueLabeller } from './label/list-values.js';
import { type FileRemark, fileRemark, messagesOf } from './remarks.js';
import { openTemplates, refuseTwoReadings, remarksOn } from './report.js';
import type { AnnotatedCode, AnnotateOptions, Annotation, Misfit, Name, Progress } from './types.js';
import { type Additions, planAdditions } from './write/additions.js';
import { addToCsv, placeInCsv } from './write/into-csv.js';
import { addToWorkbook } from './write/into-xlsx.js';
import { listSheet } from './write/list-sheet.js';
import { placeInSheet, withRoom } from './write/place-in-sheet.js';
import { previewOf } from './write/preview.js';
import { extendRanges } from './write/ranges.js';

interface Job extends AnnotateOptions {
  catalogue: Catalogue;
  name: string;
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  /** Gives the function that reports how far a step is. */
  during(step: Progress['step']): (share: number) => void;
}

type Report = Pick<Annotation, 'codes' | 'crossedOut' | 'differences' | 'choices' | 'open' | 'remarks' | 'notes'>;

/** Whether a form or any text has a reference, in any language or act. */
function isKnownTo(catalogue: Catalogue, typed: string): boolean {
  const reference = parseReference(typed) as TemplateReference;
  return catalogue.forms.cells(reference).length > 0 || catalogue.matches(reference).length > 0;
}

/** One template for the whole file serves one open sheet. Of several, each needs its own. */
function codeCellsOf(job: Job, tables: readonly Table[]): { codeCells: CodeCell[]; isChosen: boolean }[] {
  const { catalogue, name, known, template } = job;
  const bySheet = new Map(
    Object.entries(job.sheetTemplates ?? {}).map(([sheet, code]) => [sheet, parseTemplateOrTable(code)]),
  );
  const strange = [...bySheet.keys()].find((sheet) => sheet !== '*' && !tables.some((table) => table.name === sheet));
  if (strange !== undefined) throw new QrtError('bad-option', `${name} has no sheet "${strange}".`);
  const around = {
    known,
    fileName: name.split(/[\\/]/).at(-1) ?? '',
    isKnown: memo((each) => isKnownTo(catalogue, each)),
  };
  const find = (table: Table, stated: string | undefined, isChosen = false): CodeCell[] =>
    findCodeCells(table, { ...around, stated, isChosen }, catalogue.forms);
  const unchosen = tables.filter(
    (table) => !bySheet.has(table.name) && table.cells.some(({ reading }) => reading.codes),
  );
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
    return { codeCells: find(table, stated, isChosen), isChosen };
  });
}

/** What there is to say of the tables, and what to add to each. */
function labelTables(
  job: Job,
  tables: readonly Table[],
  { ofFile = [], unaligned = false }: { ofFile?: FileRemark[]; unaligned?: boolean } = {},
): { report: Report; additions: Additions[] } {
  const { catalogue, name, lang, act, scope, amended, official, taxonomy, template: stated } = job;
  // A column of instructions from an earlier run is kept up to date with its labels.
  const earlier = tables.flatMap(({ earlier }) => [...earlier.columns, ...earlier.rows]);
  const instructions = job.instructions || earlier.some(({ text }) => text.startsWith(`Instruction (${lang}`));
  const labeller = new Labeller(catalogue, { lang, act, scope, amended, official, taxonomy, instructions }, name);
  const labelValues = valueLabeller(catalogue, { lang, official, taxonomy });
  const checkDraft = draftChecker(catalogue, { lang, amended });
  const read = codeCellsOf(job, tables);
  const codes: AnnotatedCode[] = [];
  const names = new Set<Name>();
  const found = tables.map((table, index) => {
    const { codeCells = [], isChosen = false } = read[index] ?? {};
    const grids = gridsOf(codeCells);
    const labelled = labeller.label(codeCells, grids, (share) =>
      job.during('labelling')((index + share) / tables.length),
    );
    const values = labelValues(table, grids);
    const all = values.length > 0 ? labelled.concat(values).sort((a, b) => a.cell.row - b.cell.row) : labelled;
    for (const { cell, caption } of all) {
      for (const each of caption.names) {
        const { reference, label, unofficial, reason, source, remarks, notes } = each;
        codes.push({
          sheet: table.name,
          cell: formatAddress(cell),
          reference,
          label,
          unofficial,
          reason,
          source,
          remarks,
          notes,
        });
        names.add(each);
      }
    }
    // Under a header in aligned text, a figure's column is a guess.
    const checked = unaligned ? grids.filter(({ header }) => header.length === 0) : grids;
    const additions = planAdditions(table, all, { lang, instructions, unaligned });
    const crossedOut = crossedOutValues(catalogue.forms, table, checked, taxonomy);
    return { sheet: table.name, isChosen, labelled, additions, crossedOut, differences: checkDraft(table, labelled) };
  });
  if (codes.length === 0)
    throw new QrtError('no-codes', `${name} has no row, column or Z code, such as R0030 or C0010.`);
  const open = openTemplates(catalogue, found, [...names], job);
  const remarks = [...remarksOn(catalogue, [...names], stated), ...ofFile];
  const crossedOut = found.flatMap((each) => each.crossedOut);
  const isOtherLine = ({ remark }: Misfit): number => Number(remark.type === 'other-line');
  const differences = found.flatMap((each) => each.differences).sort((a, b) => isOtherLine(b) - isOtherLine(a));
  return {
    report: { codes, crossedOut, differences, ...open, remarks, notes: messagesOf(remarks) },
    additions: found.map((each) => each.additions),
  };
}

const NO_ADDITIONS: Additions = { width: 0, headings: [], beside: [], rows: [], updates: [] };

function annotateCsv(job: Job, file: Extract<Spreadsheet, { format: 'csv' }>): Annotation {
  const { csv } = file;
  refuseTwoReadings(csv);
  const table = new TableReader(job.name, job.known).csv(file, job.during('reading'));
  const unaligned = csv.separator === 'space';
  const ofFile = [
    ...(unaligned && !job.separator ? [fileRemark('aligned')] : []),
    ...(csv.hasSepLine ? [fileRemark('sep-line-dropped')] : []),
    ...(file.guessed ? [fileRemark('encoding-guessed', { encoding: file.encoding })] : []),
  ];
  const {
    report,
    additions: [additions = NO_ADDITIONS],
  } = labelTables(job, [table], { ofFile, unaligned });
  const placement = placeInCsv(table.extent, additions);
  const previews = [previewOf(table, additions, placement)];
  const content = addToCsv(csv, table.extent, additions, placement, job.during('writing'));
  return { format: 'csv', content, separator: csv.separator, previews, ...report };
}

function annotateWorkbook(job: Job, file: Extract<Spreadsheet, { format: 'xlsx' }>): Annotation {
  const tables = new TableReader(job.name, job.known).sheets(file, job.during('reading'));
  const { report, additions: planned } = labelTables(job, tables);
  const withLabels = new Set(report.codes.flatMap(({ sheet, label }) => (label ? sheet : [])));
  const sheets = tables.map((table, index) => {
    const additions = withRoom(table, (withLabels.has(table.name) && planned[index]) || NO_ADDITIONS);
    const placement = placeInSheet(table, additions);
    const { outside, ...extended } = extendRanges(file.workbook.archive, table, additions, placement);
    for (const area of outside) report.remarks.push(fileRemark('outside-table', { sheet: table.name, area }));
    return { table, path: table.entry.path, placement, ...extended };
  });
  report.notes = messagesOf(report.remarks);
  const shown = numberShower(file.workbook, job.translator?.lang ?? 'en');
  const previews = sheets
    .filter(({ table }) => table.firstCells.length > 0)
    .map(({ table, additions, placement }) => previewOf(table, additions, placement, shown));
  const changes = sheets.filter(({ table }) => withLabels.has(table.name));
  const content = addToWorkbook(
    file.workbook,
    changes,
    listSheet(job.lang, report, job.translator),
    job.during('writing'),
  );
  return { format: 'xlsx', content, previews, ...report };
}

/** Needs nothing of Node, and lets through whatever the catalogue throws for data that it has not loaded. */
export function annotateWith(catalogue: Catalogue, bytes: Uint8Array, options: AnnotateOptions): Annotation {
  if (!(bytes instanceof Uint8Array)) throw new QrtError('bad-option', 'Pass the bytes of the file, not its name.');
  if (!options.lang) throw new QrtError('bad-language', 'Labels need a language, such as "de" or "it".');
  const { name = 'The file', encoding, separator, template, onProgress } = options;
  const job: Job = {
    ...options,
    catalogue,
    name,
    lang: oneOf('language', options.lang.split(/[-_]/)[0] ?? '', [
      ...new Set([...catalogue.languages(), ...catalogue.names.languages()]),
    ]),
    template: template ? parseTemplateOrTable(template) : undefined,
    known: new Set([
      ...catalogue.templates().map((info) => info.template),
      ...catalogue.forms.taxonomies().flatMap(({ templates }) => templates),
    ]),
    during: (step) => (share) => onProgress?.({ step, share }),
  };
  job.during('reading')(0);
  const file = openSpreadsheet(bytes, { name, encoding, separator });
  const annotation = file.format === 'csv' ? annotateCsv(job, file) : annotateWorkbook(job, file);
  job.during('writing')(1);
  return annotation;
}
