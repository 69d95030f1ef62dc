// The panel of an act's page, put together from what stands on that page.
import { axisOf } from '../../src/model/codes.js';
import { instructionsFor, MOST_IN_FULL } from '../instructions-for.js';
import { AXIS_KEYS } from '../names.js';
import { all, type Content, element, one } from './dom.js';
import { type GridCell, headsOf } from './grid-cells.js';
import { openPanel } from './panel.js';
import { say } from './strings.js';

let entries: { entry: HTMLElement; codes: string[] }[] | undefined;

function copyOf(original: Element): HTMLElement {
  const copy = original.cloneNode(true) as HTMLElement;
  for (const anchor of all(':scope > span[id]', copy)) anchor.remove();
  copy.removeAttribute('id');
  copy.classList.remove('current');
  return copy;
}

/** A row's or column's label under its headings, with any doubt about it. */
function axisLine(head: GridCell): Content[] {
  const { code = '', path = '', note } = head.dataset;
  const parents = path.split('\n');
  const label = parents.pop();
  const lang = one('#grid')?.dataset.lang ?? '';
  const notes = note && document.getElementById(note)?.lastElementChild;
  return [
    element('dt', {}, say('span', AXIS_KEYS[axisOf(code)]), ' ', element('code', {}, code)),
    element(
      'dd',
      {},
      element('span', { class: 'parents', lang }, parents.map((parent) => `${parent} › `).join('')),
      label ? element('span', { class: 'label', lang }, label) : say('span', 'gap.label', undefined, 'gap'),
      notes ? copyOf(notes) : undefined,
    ),
  ];
}

function instructionsOf(code: string): Content[] {
  entries ??= all('.reading [data-cells]').map((entry) => ({ entry, codes: entry.dataset.cells?.split(' ') ?? [] }));
  const found = instructionsFor(code, entries).map(({ entry }) => entry);
  if (found.length === 0) return [say('p', 'panel.none', undefined, 'gap')];
  if (found.length <= MOST_IN_FULL) return found.map(copyOf);
  const link = (entry: HTMLElement): HTMLElement =>
    element('li', {}, ...[...(one('.entry-head', entry)?.childNodes ?? [])].map((part) => part.cloneNode(true)));
  return [
    say('p', 'panel.several', { count: found.length }, 'hint'),
    element('ul', { class: 'cell-list' }, ...found.map(link)),
  ];
}

/** Shows a cell's labels and instruction beside the grid. */
export function explainPrintedCell(cell: GridCell, code: string): void {
  const variant = cell.closest('.variant');
  const instructions = instructionsOf(code);
  const title = one('.table-title', cell.closest('.grid-table') ?? cell);
  const source = variant && one('.grid-foot .source', variant);
  const hasEntry = instructions.some((part) => part instanceof HTMLElement && part.matches('.entry'));
  openPanel(
    variant?.id ?? '',
    code,
    title && element('p', { class: 'hint' }, copyOf(title)),
    element('dl', { class: 'axes' }, ...headsOf(cell).reverse().flatMap(axisLine)),
    ...instructions,
    source && !hasEntry ? copyOf(source) : undefined,
  );
}
