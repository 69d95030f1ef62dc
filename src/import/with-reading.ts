import type { Edition } from '../model/edition.js';
import type { Entry } from '../model/entry.js';
import { pagesInWords } from '../model/pages.js';
import type { Reading } from '../read/reading.js';
import { labelDoubts } from './label-doubts.js';

type Lines = readonly [number, number];

/**
 * An edition with what only the reader knows of the file's lines: which it set aside, the pages that they are on, and
 * what is in doubt. The balance leaves out the `added` headings of our own.
 */
export function withReading(edition: Edition, reading: Reading, added = 0): Edition {
  const { pageOfLine, doubts = [], furniture: aside } = reading;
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
  const { balance } = edition;
  const reported = [...balance.reports, ...reading.reports].sort((a, b) => a.lines[0] - b.lines[0]);
  const reports = reported.map((report) => {
    const pages = report.reason.startsWith('Page ') ? undefined : pagesOf(report.lines);
    return pages ? { ...report, reason: `${report.reason} See ${pagesInWords(pages)}.` } : report;
  });
  const furniture = { ...balance.furniture };
  for (const { kind } of aside) furniture[kind] = (furniture[kind] ?? 0) + 1;
  const [lines, inEntries] = [balance.lines + aside.length - added, Math.max(balance.inEntries - added, 0)];
  return { ...edition, entries, balance: { ...balance, lines, inEntries, furniture, reports } };
}
