import type { Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { pagesInWords } from '../model/pages.js';
import type { Reading } from '../read/reading.js';
import { labelDoubts } from './label-doubts.js';

type Lines = readonly [number, number];

/** An edition with what only the reader knows of its lines: the pages that they are on, and what is in doubt. */
export function withPagesAndDoubts(edition: Edition, { pageOfLine, doubts = [] }: Reading): Edition {
  const pagesOf = (lines: Lines): [number, number] | undefined => {
    // Footnotes follow the table or text that they interrupt, so the last line need not be on the last page.
    const pages = pageOfLine?.slice(lines[0] - 1, lines[1]).sort((a, b) => a - b);
    return pages?.[0] ? [pages[0], pages.at(-1) ?? pages[0]] : undefined;
  };
  const entries = edition.entries.map((entry, index, all): Entry => {
    const { lines } = entry.source;
    const pages = pagesOf(lines);
    const own = doubts.filter((doubt) => doubt.lines[0] <= lines[1] && lines[0] <= doubt.lines[1]);
    const ofLabel = pageOfLine && own.length === 0 ? labelDoubts(entry, all[index - 1], all[index + 1]) : [];
    const flags = [...(entry.flags ?? []), ...new Set(own.map(({ flag }) => flag)), ...ofLabel];
    return { ...entry, source: { ...entry.source, ...(pages && { pages }) }, ...(flags.length > 0 && { flags }) };
  });
  const reports = edition.balance.reports.map((report) => {
    const pages = report.reason.startsWith('Page ') ? undefined : pagesOf(report.lines);
    return pages ? { ...report, reason: `${report.reason} See ${pagesInWords(pages)}.` } : report;
  });
  return { ...edition, entries, balance: { ...edition.balance, reports } };
}
