import { partsOf } from '../../src/model/codes.js';
import { cellAnchor } from '../paths.js';
import { all, type Content, element, one } from './dom.js';
import { type GridCell, headsOf } from './grid-cells.js';
import { say, text } from './strings.js';

/** More instructions than this are listed, not shown in full. */
const MOST_IN_FULL = 3;
const AXIS_NAMES: Record<string, string> = { C: 'panel.column', R: 'panel.row', Z: 'panel.sheet' };

let entries: { entry: HTMLElement; cells: string[] }[] | undefined;

/** The instructions that name a cell or its whole row or column; for a lone code without one, those of its cells. */
function instructionsFor(code: string): HTMLElement[] {
  entries ??= all('.reading [data-cells]').map((entry) => ({ entry, cells: entry.dataset.cells?.split(' ') ?? [] }));
  const naming = (fits: (cell: string) => boolean): HTMLElement[] =>
    (entries ?? [])
      .filter(({ cells }) => cells.some(fits))
      .sort((a, b) => a.cells.length - b.cells.length)
      .map(({ entry }) => entry);
  const wanted = new Set([code, ...partsOf(code).reverse()]);
  const found = [...new Set([...wanted].flatMap((each) => naming((cell) => cell === each)))];
  return found.length > 0 ? found : naming((cell) => cell.includes(code));
}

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
    element('dt', {}, say('span', AXIS_NAMES[code.at(-5) ?? ''] ?? 'panel.row'), ' ', element('code', {}, code)),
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
  const found = instructionsFor(code);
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
export function fillPanel(panel: HTMLElement, cell: GridCell, code: string): void {
  const variant = cell.closest('.variant')?.id ?? '';
  const close = element(
    'button',
    { type: 'button', class: 'close', 'data-t-label': 'panel.close', 'aria-label': text('panel.close') },
    '×',
  );
  const address = `?variant=${variant}#${cellAnchor(code)}`;
  const instructions = instructionsOf(code);
  const title = one('.table-title', cell.closest('.grid-table') ?? panel);
  // On a phone the page's own notice of repeal is out of sight.
  const standing = one('.switches > .badge');
  const hasEntry = instructions.some((part) => part instanceof HTMLElement && part.matches('.entry'));
  panel.classList.add('filled');
  Object.assign(panel.dataset, { cell: code, variant });
  panel.replaceChildren(
    element(
      'div',
      { class: 'panel-head' },
      element('h3', {}, element('a', { class: 'code', href: address }, `${variant} ${code}`)),
      standing && copyOf(standing),
      close,
    ),
    element(
      'div',
      { class: 'panel-body' },
      title && element('p', { class: 'hint', lang: title.lang }, title.textContent ?? ''),
      element('dl', { class: 'axes' }, ...headsOf(cell).reverse().flatMap(axisLine)),
      ...instructions,
      !hasEntry && copyOf(one('.grid-foot .source', cell.closest('.variant') ?? document) ?? element('span', {})),
    ),
  );
  panel.scrollTop = 0;
}
