import { tableChanges } from '../catalogue/forms/table-changes.js';
import { assignIds } from '../curate/ids.js';
import { CIC_SHEET, cicDrafts, valueDrafts } from '../extract/workbook/code-lists.js';
import { readContents } from '../extract/workbook/contents.js';
import { extractSheet, isVariantSheet } from '../extract/workbook/index.js';
import { dropDownsOf, LISTS_SHEET, listsOf, readChoices } from '../extract/workbook/lists.js';
import { giveLists } from '../extract/workbook/points.js';
import { withWordings } from '../extract/workbook/wordings.js';
import { openWorkbook, type Sheet } from '../formats/xlsx/workbook.js';
import type { Act } from '../model/act.js';
import type { Balance } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { type FormTable, formsOfTables, type Release } from '../model/form.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { shippedCatalogue } from '../open/open.js';
import { hashOf } from '../platform/hash.js';
import { noBalance } from '../store/read-editions.js';
import { firstOf, languageName } from '../util/english.js';
import { type KnownActs, knownAct } from './describe-act.js';
import type { Job, Prepared } from './types.js';

/** The only language in which EIOPA publishes the workbook. */
const LANG = 'en';

/** The workbook reader does not know the file's name. */
function naming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof QrtError ? new QrtError(cause.code, `${file}: ${cause.message}`, { cause }) : cause;
  }
}

function taxonomyAct(date: string | undefined, version: string | undefined, id: string | undefined): Act {
  return {
    id: id ?? `eiopa-${date ?? 'taxonomy'}`,
    name: version ? `EIOPA taxonomy ${version}` : date ? `EIOPA taxonomy of ${date}` : 'EIOPA taxonomy',
    subject: 'Annotated templates of the Solvency II taxonomy',
    type: 'taxonomy',
    standing: 'unknown',
    credit: '© European Insurance and Occupational Pensions Authority (EIOPA)',
    note: 'Not a legal text: its labels can differ from those of the acts. Line numbers are rows of the sheet of a variant.',
    sources: [],
  };
}

function sumOf(sheets: readonly { name: string; balance: Balance }[]): Balance {
  const sum = noBalance();
  for (const { name, balance } of sheets) {
    for (const field of ['lines', 'inEntries', 'unaccounted'] as const) sum[field] += balance[field];
    for (const [kind, count] of Object.entries(balance.furniture))
      sum.furniture[kind] = (sum.furniture[kind] ?? 0) + count;
    for (const { lines, reason } of balance.reports) sum.reports.push({ lines, reason: `Sheet ${name}: ${reason}` });
  }
  return sum;
}

type AnnotatedTemplates = ReturnType<typeof readAnnotatedTemplates>;

/** Reads EIOPA's annotated templates: a table of contents, then a sheet a variant. `others` give no entry. */
export function readAnnotatedTemplates(bytes: Uint8Array, file: string) {
  const workbook = naming(file, () => openWorkbook(bytes));
  const [first] = workbook.sheets;
  const others = workbook.sheets.filter(({ name }) => !isVariantSheet(name));
  const contents = naming(file, () =>
    readContents(first && others[0] === first ? workbook.readSheet(first) : undefined),
  );
  const choices = naming(file, () => readChoices(workbook, hashOf));
  let cells = 0;
  const variants = workbook.sheets.filter(({ name }) => isVariantSheet(name));
  const sheets = variants.map((entry) => {
    const place = `${file}, sheet ${entry.name}`;
    const sheet: Sheet = naming(place, () => workbook.readSheet(entry));
    cells += sheet.cells.length;
    if (sheet.cells.length > LIMITS.sheetCells) throw beyondLimit('sheetCells', place);
    if (cells > LIMITS.cells) throw beyondLimit('cells', place);
    const dropDowns = naming(place, () => dropDownsOf(workbook, entry, choices));
    return { name: entry.name, ...extractSheet(entry.name, sheet, contents, dropDowns) };
  });
  if (sheets.every(({ drafts }) => drafts.length === 0)) {
    const cause =
      "No templates found: no sheet is named after a variant, such as S.02.01.02, and holds its grid as EIOPA's annotated templates do.";
    throw new QrtError('no-templates', `${file}: ${cause}`);
  }
  const tables = withWordings(
    sheets.flatMap((sheet) => sheet.tables),
    sheets.flatMap((sheet) => sheet.drafts),
  );
  giveLists(tables, new Map(sheets.flatMap((sheet) => sheet.lists)));
  const cicSheet = others.find(({ name }) => name === CIC_SHEET);
  const cic = cicSheet ? naming(file, () => cicDrafts(workbook.readSheet(cicSheet))) : [];
  const unread = others.map(({ name }) => name).filter((name) => name !== CIC_SHEET && name !== LISTS_SHEET);
  return { contents, sheets, tables, choices: [...choices.values()], cic, others: unread };
}

/** The forms of a workbook. Without a dated table of contents that has the entry points, it is no release. */
export function releaseOf({ contents, tables, choices }: AnnotatedTemplates, version?: string): Release | undefined {
  const { released, entryPoints } = contents;
  if (!released || entryPoints.length === 0) return undefined;
  const forms = formsOfTables(version ?? released, tables);
  return { version: version ?? released, released, entryPoints, forms, lists: listsOf(choices) };
}

/** A hotfix bears the day of the release that it mends. */
function unlikeShipped({ tables }: AnnotatedTemplates, version: string): string[] {
  const isUnlike = (table: FormTable): boolean => {
    const [shipped] = shippedCatalogue().forms.tables(table.code, version);
    return !shipped || tableChanges(shipped, table).length > 0;
  };
  const unlike = tables.filter(isUnlike).map(({ code }) => code);
  const warning = `The workbook differs from the shipped forms of ${version}, which stay, in ${firstOf(unlike, 5)}.`;
  return unlike.length > 0 ? [warning] : [];
}

/** A workbook as an act of its own, whose labels belong to the shipped forms of the same day, or else to new ones. */
export function prepareWorkbook(bytes: Uint8Array, job: Job, known: KnownActs): Prepared {
  const { file, lang = LANG } = job;
  const read = readAnnotatedTemplates(bytes, file);
  const { contents, sheets, others } = read;
  const shipped = shippedCatalogue()
    .forms.taxonomies()
    .find(({ released }) => released === contents.released);
  const release = shipped ? undefined : releaseOf(read);
  const taxonomy = (shipped ?? release)?.version;
  const made = taxonomyAct(contents.released, shipped?.version, job.act);
  const act = { ...(knownAct(made.id, known) ?? made), ...(taxonomy && { taxonomy }) };
  if (lang !== LANG && !job.force) {
    const cause = `EIOPA's workbook is in English, but --lang says ${languageName(lang)}. Leave --lang out, or add --force.`;
    throw new QrtError('wrong-language', `${file}, sheet ${sheets[0]?.name}: ${cause}`);
  }
  if (act.celex && !job.force) {
    const cause = `A workbook is not the text of ${act.name}. Leave --act out, or add --force.`;
    throw new QrtError('bad-act', `${file}: ${cause}`);
  }
  job.onProgress(`Extracting ${act.name} in ${languageName(lang)} from ${sheets.length} sheets`);
  const drafts = [...sheets.flatMap((sheet) => sheet.drafts), ...read.cic, ...valueDrafts(read.choices)];
  const leftOut = others.slice(0, 10).map((name) => JSON.stringify(name));
  return {
    format: 'workbook',
    act,
    sha256: hashOf(bytes),
    edition: { act: act.id, lang, entries: assignIds(drafts, act.id, lang), balance: sumOf(sheets) },
    ...(release && { release }),
    warnings: [
      ...(others.length > 0 ? [`Sheets that hold no variant were left out: ${leftOut.join(', ')}.`] : []),
      ...(shipped ? unlikeShipped(read, shipped.version) : []),
    ],
  };
}
