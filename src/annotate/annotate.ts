import type { Catalogue } from '../catalogue/catalogue.js';
import { oneOf } from '../catalogue/filter.js';
import { openSpreadsheet, type Spreadsheet } from '../formats/spreadsheet.js';
import { formatAddress } from '../formats/xlsx/address.js';
import { QrtError } from '../model/error.js';
import { parseReference, parseTemplateOrTable, type TemplateReference } from '../model/reference.js';
import { memo } from '../util/memo.js';
import { findCodeCells } from './find/code-cells.js';
import { gridsOf } from './find/grids.js';
import { type Table, TableReader } from './find/tables.js';
import { crossedOutValues } from './label/crossed-out.js';
import { Labeller } from './label/labeller.js';
import { type FileRemark, fileRemark, messagesOf } from './remarks.js';
import { openTemplates, refuseTwoReadings, remarksOn } from './report.js';
import type { AnnotatedCode, AnnotateOptions, Annotation, Name, Progress } from './types.js';
import { type Additions, planAdditions } from './write/additions.js';
import { addToCsv, placeInCsv } from './write/into-csv.js';
import { addToWorkbook } from './write/into-xlsx.js';
import { listSheet } from './write/list-sheet.js';
import { placeInSheet, withRoom } from './write/place-in-sheet.js';
import { previewOf } from './write/preview.js';

interface Job extends AnnotateOptions {
  catalogue: Catalogue;
  name: string;
  /** The templates that the catalogue has. */
  known: ReadonlySet<string>;
  /** Gives the function that reports how far a step is. */
  during(step: Progress['step']): (share: number) => void;
}

type Report = Pick<Annotation, 'codes' | 'crossedOut' | 'open' | 'remarks' | 'notes'>;

/** Whether a form or any text has a reference, in any language or act. */
function isKnownTo(catalogue: Catalogue, typed: string): boolean {
  const reference = parseReference(typed) as TemplateReference;
  return catalogue.forms.cells(reference).length > 0 || catalogue.matches(reference).length > 0;
}

/** What there is to say of the tables, and what to add to each. */
function labelTables(
  job: Job,
  tables: readonly Table[],
  { ofFile = [], unaligned = false }: { ofFile?: FileRemark[]; unaligned?: boolean } = {},
): { report: Report; additions: Additions[] } {
  const { catalogue, name, known, lang, act, scope, amended, instructions, template: stated } = job;
  const around = { known, stated, fileName: name.split(/[\\/]/).at(-1) ?? '' };
  const isKnown = memo((reference) => isKnownTo(catalogue, reference));
  const labeller = new Labeller(catalogue, { lang, act, scope, amended, instructions }, name);
  const codes: AnnotatedCode[] = [];
  const names = new Set<Name>();
  const found = tables.map((table, index) => {
    const codeCells = findCodeCells(table, around, isKnown);
    const grids = gridsOf(codeCells);
    const labelled = labeller.label(codeCells, grids, (share) =>
      job.during('labelling')((index + share) / tables.length),
    );
    for (const { cell, caption } of labelled) {
      for (const each of caption.names) {
        const { reference, label, reason, source, remarks, notes } = each;
        codes.push({ sheet: table.name, cell: formatAddress(cell), reference, label, reason, source, remarks, notes });
        names.add(each);
      }
    }
    // Under a header in aligned text, a figure's column is a guess.
    const checked = unaligned ? grids.filter(({ header }) => header.length === 0) : grids;
    const additions = planAdditions(table, labelled, { lang, instructions, unaligned });
    return { labelled, additions, crossedOut: crossedOutValues(catalogue.forms, table, checked) };
  });
  if (codes.length === 0)
    throw new QrtError('no-codes', `${name} has no row, column or Z code, such as R0030 or C0010.`);
  const open = openTemplates(
    catalogue,
    found.flatMap(({ labelled }) => labelled),
    [...names],
    job,
  );
  const remarks = [...remarksOn(catalogue, [...names], stated), ...ofFile];
  const crossedOut = found.flatMap((each) => each.crossedOut);
  return {
    report: { codes, crossedOut, ...(open && { open }), remarks, notes: messagesOf(remarks) },
    additions: found.map((each) => each.additions),
  };
}

const NO_ADDITIONS: Additions = { width: 0, beside: [], rows: [] };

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
    return { table, path: table.entry.path, additions, placement: placeInSheet(table, additions) };
  });
  const previews = sheets
    .filter(({ table }) => table.firstCells.length > 0)
    .map(({ table, additions, placement }) => previewOf(table, additions, placement));
  const changes = sheets.filter(({ table }) => withLabels.has(table.name));
  const content = addToWorkbook(file.workbook, changes, listSheet(job.lang, report), job.during('writing'));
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
    lang: oneOf('language', options.lang.split(/[-_]/)[0] ?? '', catalogue.languages()),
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
