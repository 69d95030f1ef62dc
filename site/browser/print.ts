// Browsers repeat a table's head on each sheet only if it is short. A table with a tall head is cut into sheets here.
import { all, one } from './dom.js';

/** In millimetres, on A4 lying on its side, as styles/print.css sets it. `title` is what stands above the first sheet. */
const HEIGHT = { sheet: 178, title: 38, uprightHeads: 42, headLevel: 9, line: 3, padding: 1.1 };
const LETTERS_A_LINE = 30;

const heightOf = (row: HTMLElement): number =>
  HEIGHT.padding + HEIGHT.line * Math.max(1, Math.ceil((one('.stub', row)?.textContent.length ?? 0) / LETTERS_A_LINE));

function sheetsOf(table: HTMLTableElement): HTMLElement[] {
  const head = table.tHead as HTMLTableSectionElement;
  const room = HEIGHT.sheet - HEIGHT.uprightHeads - HEIGHT.headLevel * (head.rows.length - 1);
  const sheets: HTMLTableElement[] = [];
  let used = HEIGHT.title;
  for (const row of all('tbody > tr', table)) {
    used += heightOf(row);
    // A heading stays with the row beneath it.
    const below = row.matches('.heading') ? heightOf((row.nextElementSibling as HTMLElement | null) ?? row) : 0;
    if (used + below > room || sheets.length === 0) {
      if (sheets.length > 0) used = heightOf(row);
      const sheet = table.cloneNode() as HTMLTableElement;
      sheet.classList.add('print-only');
      sheet.append(head.cloneNode(true));
      sheet.createTBody();
      sheets.push(sheet);
    }
    sheets.at(-1)?.tBodies[0]?.append(row.cloneNode(true));
  }
  return sheets;
}

export function startPrinting(): void {
  addEventListener('beforeprint', () => {
    for (const table of all<HTMLTableElement>('.grid.many:not(.short-columns, .print-only, :has(+ .print-only))'))
      table.after(...sheetsOf(table));
  });
  addEventListener('afterprint', () => {
    for (const part of all('.print-only')) part.remove();
    document.documentElement.classList.remove('grid-only');
  });
}
