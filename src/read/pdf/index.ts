import { QrtError } from '../../model/error.js';
import { flagOf } from '../../model/flag-table.js';
import type { Reading } from '../reading.js';
import { blocksOf } from './blocks.js';
import { flowOf } from './flow.js';
import { layoutOf } from './layout.js';
import { damagedPdf, loadPages } from './load.js';
import type { PrintedPage } from './page.js';
import { partsOf } from './side-by-side.js';

/** A page with fewer characters has at most a number or a stamp. */
const FEWEST_CHARACTERS = 20;
const RECOGNISE = 'Get the publisher’s own file, or have its text recognised (OCR) first.';

const DAMAGED = flagOf('words-lost', 'A page of the PDF is damaged here, so words may be lost.');

const charactersOf = ({ spans }: PrintedPage): string => spans.map(({ text }) => text).join('');

const isTextless = (page: PrintedPage): boolean => charactersOf(page).length < FEWEST_CHARACTERS;

function refuseUnreadable(pages: readonly PrintedPage[], name: string): void {
  const scanned = (cause: string): QrtError => new QrtError('scanned-pdf', `${name}: ${cause} ${RECOGNISE}`);
  if (pages.every(isTextless)) {
    if (pages.length === 0 || pages.some(({ damaged }) => damaged)) throw damagedPdf(name, 'no page can be read');
    throw scanned('This PDF holds no text. It seems to be a scan.');
  }
  const characters = pages.map(charactersOf).join('');
  if (characters.replace(/[\p{Cc}\p{Co}\uFFFD]/gu, '').length < 0.8 * characters.length) {
    throw scanned('The fonts of this PDF do not say which letters they draw.');
  }
}

function faultOf(page: PrintedPage): string | undefined {
  if (page.damaged) return 'is damaged, and words may be lost';
  if (/\p{L}/u.test(page.hidden))
    return `has words that do not show, which are left out: "${page.hidden.slice(0, 80)}"`;
  return isTextless(page) ? 'has no text: it is blank, or a scan' : undefined;
}

/** Reads a PDF: cells from its ruled lines, and paragraphs from where its lines end. */
export async function readPdf(bytes: Uint8Array, name: string): Promise<Reading> {
  const pages = await loadPages(bytes, name);
  refuseUnreadable(pages, name);
  const reading = blocksOf(flowOf(pages.flatMap(partsOf).map(layoutOf)));
  for (const page of pages) {
    const fault = faultOf(page);
    if (!fault) continue;
    const line = Math.max(reading.pageOfLine.findLastIndex((number) => number <= page.number) + 1, 1);
    // Where a page is lost whole, these are the lines on both sides of it.
    const first = reading.pageOfLine.findIndex((number) => number >= page.number) + 1 || line;
    if (page.damaged) reading.doubts.push({ lines: [Math.min(first, line), Math.max(first, line)], flag: DAMAGED });
    reading.reports.push({ lines: [line, line], reason: `Page ${page.number} ${fault}.` });
  }
  return reading;
}
