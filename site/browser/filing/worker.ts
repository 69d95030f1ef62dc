// A filing is read and kept here, off the page's thread. The page gets only what it draws.
import { byChoice } from '../../../src/filing/grids.js';
import { readInstance } from '../../../src/filing/instance.js';
import { type FilingNames, keyText, namesFor } from '../../../src/filing/names.js';
import { formsFor, placeFacts } from '../../../src/filing/place.js';
import { listingsOf, type Report, reportOn } from '../../../src/filing/report.js';
import type { Filing } from '../../../src/filing/types.js';
import { filingWorkbook } from '../../../src/filing/workbook.js';
import type { Translator } from '../../../src/util/translator.js';
import { ask, serve, showProgress } from '../worker-host.js';
import { stringsIn } from '../worker-strings.js';

const MOST_LISTED = 200;
const RECORDS_A_PAGE = 50;

let filing: Filing;
let told: { names: FilingNames; report: Report; words: Translator };

const tasks = {
  async open(file: File): Promise<void> {
    const onProgress = (share: number): void => showProgress('filing.reading', share);
    const instance = await readInstance({ file, name: file.name, onProgress });
    filing = placeFacts(instance, await ask(({ forms }) => formsFor(forms, instance)));
  },

  async describe(lang: string, interfaceLang: string) {
    const words = await stringsIn(interfaceLang);
    told = await ask((catalogue) => ({
      names: namesFor(catalogue, filing, lang),
      report: reportOn(catalogue, filing, words, lang),
      words,
    }));
    const { entryPoint, taxonomy } = filing;
    return {
      ...told.report,
      taxonomy,
      entryPoint,
      values: told.names.values,
      variants: told.names.variants.map(({ code, labels, tables }) => ({
        variant: { code, tables: tables.map(({ form }) => form) },
        labels,
      })),
      listings: listingsOf(filing, words).map(({ rows, ...listing }) => ({
        ...listing,
        rows: [...rows(0, MOST_LISTED)],
      })),
    };
  },

  /** The tables of a variant for one Z choice, with those that have none, and of their lists one page. */
  grids(variant: number, choice: number, pageNumber: number) {
    const { tables = [] } = told.names.variants[variant] ?? {};
    const groups = byChoice(tables);
    const choices = groups.filter(([{ z }]) => z.length > 0);
    const grids = groups.flatMap((group) => (group[0].z.length === 0 || group === choices[choice] ? group : []));
    const order = tables.map(({ form }) => form);
    const lists = grids.filter(({ form, rows }) => rows.length > Math.max(form.rows.length, RECORDS_A_PAGE));
    const [start, most] = [pageNumber * RECORDS_A_PAGE, Math.max(0, ...lists.map(({ rows }) => rows.length))];
    return {
      choices: choices.map(([{ form, z }]) =>
        form.z.map(({ code }, at) => keyText(told.names, form, code, z[at] ?? '')).join(' · '),
      ),
      pages: Array.from(
        { length: Math.ceil(most / RECORDS_A_PAGE) },
        (_, at) => `${at * RECORDS_A_PAGE + 1}–${Math.min(most, (at + 1) * RECORDS_A_PAGE)}`,
      ),
      grids: grids
        .sort((a, b) => order.indexOf(a.form) - order.indexOf(b.form))
        .map((grid) =>
          lists.includes(grid)
            ? { ...grid, start, rows: grid.rows.slice(start, start + RECORDS_A_PAGE) }
            : { ...grid, start: 0 },
        )
        .filter(({ rows }) => rows.length > 0),
    };
  },

  workbook: (): Blob =>
    new Blob([filingWorkbook(filing, told.names, told.report, told.words) as Uint8Array<ArrayBuffer>]),
};

export type Tasks = typeof tasks;
export type Described = Awaited<ReturnType<Tasks['describe']>>;
export type ShownGrid = ReturnType<Tasks['grids']>['grids'][number];

serve(tasks);
