import { assignIds } from '../curate/ids.js';
import { SHEET_EXTRACTOR } from '../extract/registry.js';
import { openWorkbook, type Sheet, type Workbook } from '../formats/xlsx/workbook.js';
import type { Act } from '../model/act.js';
import type { Balance } from '../model/edition.js';
import { QrtError } from '../model/error.js';
import { beyondLimit, LIMITS } from '../model/limits.js';
import { hashOf } from '../platform/hash.js';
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

/** The first cell of the contents sheet dates the release: "Solvency II, 2024-10-15". */
function taxonomyAct(workbook: Workbook, id: string | undefined): Act {
  const [first] = workbook.sheets;
  const caption = first && !SHEET_EXTRACTOR.accepts(first.name) ? workbook.readSheet(first).cells[0]?.text : undefined;
  const date = caption?.match(/\b20\d\d-\d\d-\d\d\b/)?.[0];
  return {
    id: id ?? `eiopa-${date ?? 'taxonomy'}`,
    name: date ? `EIOPA taxonomy of ${date}` : 'EIOPA taxonomy',
    subject: 'Annotated templates of the Solvency II taxonomy',
    type: 'taxonomy',
    standing: 'unknown',
    credit: '© European Insurance and Occupational Pensions Authority (EIOPA)',
    note: 'Not a legal text: its labels can differ from those of the acts. Line numbers are rows of the sheet of a variant.',
    sources: [],
  };
}

function sumOf(sheets: readonly { name: string; balance: Balance }[]): Balance {
  const sum: Balance = { lines: 0, inEntries: 0, furniture: {}, unaccounted: 0, reports: [] };
  for (const { name, balance } of sheets) {
    for (const field of ['lines', 'inEntries', 'unaccounted'] as const) sum[field] += balance[field];
    for (const [kind, count] of Object.entries(balance.furniture))
      sum.furniture[kind] = (sum.furniture[kind] ?? 0) + count;
    for (const { lines, reason } of balance.reports) sum.reports.push({ lines, reason: `Sheet ${name}: ${reason}` });
  }
  return sum;
}

/** Reads EIOPA's annotated templates, a sheet a variant, as an act of their own. */
export function prepareWorkbook(bytes: Uint8Array, job: Job, known: KnownActs): Prepared {
  const { file, lang = LANG } = job;
  const workbook = naming(file, () => openWorkbook(bytes));
  const variants = workbook.sheets.filter(({ name }) => SHEET_EXTRACTOR.accepts(name));
  const made = naming(file, () => taxonomyAct(workbook, job.act));
  const act = knownAct(made.id, known) ?? made;
  if (variants.length > 0 && lang !== LANG && !job.force) {
    const cause = `EIOPA's workbook is in ${LANG}, but --lang says ${lang}. Leave --lang out, or add --force.`;
    throw new QrtError('wrong-language', `${file}, sheet ${variants[0]?.name}: ${cause}`);
  }
  if (act.celex && !job.force) {
    throw new QrtError(
      'bad-act',
      `${file}: A workbook is not the text of ${act.name}. Leave --act out, or add --force.`,
    );
  }
  job.onProgress(`Extracting ${act.name} (${lang}) from ${variants.length} sheets`);
  let cells = 0;
  const sheets = variants.map((entry) => {
    const place = `${file}, sheet ${entry.name}`;
    const sheet: Sheet = naming(place, () => workbook.readSheet(entry));
    cells += sheet.cells.length;
    if (sheet.cells.length > LIMITS.sheetCells) throw beyondLimit('sheetCells', place);
    if (cells > LIMITS.cells) throw beyondLimit('cells', place);
    return { name: entry.name, ...SHEET_EXTRACTOR.extract(entry.name, sheet) };
  });
  const drafts = sheets.flatMap((sheet) => sheet.drafts);
  if (drafts.length === 0) {
    const cause =
      "No templates found: no sheet is named after a variant, such as S.02.01.02, and holds its grid as EIOPA's annotated templates do.";
    throw new QrtError('no-templates', `${file}: ${cause}`);
  }
  const others = workbook.sheets
    .filter(({ name }) => !SHEET_EXTRACTOR.accepts(name))
    .map(({ name }) => JSON.stringify(name));
  return {
    format: 'workbook',
    act,
    sha256: hashOf(bytes),
    edition: { act: act.id, lang, entries: assignIds(drafts, act.id, lang), balance: sumOf(sheets) },
    warnings:
      others.length > 0 ? [`Sheets that hold no variant were left out: ${others.slice(0, 10).join(', ')}.`] : [],
  };
}
