import { partsOf } from '../../src/model/codes.js';
import { anchorCell } from '../paths.js';
import { currentAnchor, parameter } from './address.js';
import { all, around, isModified, one } from './dom.js';
import { startPrintedVariants } from './printed-variants.js';
import { say } from './strings.js';

/** Adds the reader's cell and variant to the links that lead to the same template elsewhere. */
function carryPlace(): void {
  const anchor = anchorCell(currentAnchor()) ? currentAnchor() : '';
  const variant = parameter('variant');
  for (const link of all<HTMLAnchorElement>('.switches a')) {
    const url = new URL(link.href);
    url.hash = anchor;
    if (variant) url.searchParams.set('variant', variant);
    else url.searchParams.delete('variant');
    link.href = url.href;
  }
}

/** Marks the entry that holds an anchor, and gives it the screen. */
function goToEntry(anchor: string): boolean {
  const target = document.getElementById(anchor);
  const entry = target?.closest('.entry') ?? target;
  entry?.classList.add('current');
  entry?.scrollIntoView();
  return Boolean(entry);
}

export function startTemplatePage(): void {
  const grids = one('#grid');
  const followInGrids = grids && startPrintedVariants(grids);
  const reset = (): void => {
    one('.entry.current')?.classList.remove('current');
    one('.missing-cell')?.remove();
  };
  const follow = (): void => {
    reset();
    const anchor = currentAnchor();
    const code = anchorCell(anchor);
    const found =
      followInGrids?.() ||
      !code ||
      [
        anchor,
        ...partsOf(code)
          .reverse()
          .filter((part) => one(`[data-cells~="${part}"]`)),
      ].some(goToEntry);
    if (!found)
      one('.page-head')?.after(say('p', 'template.noSuchCell', { cell: code }, 'notice warning missing-cell'));
    carryPlace();
  };
  // One who is reading the instructions stays among them; every other way to a cell leads to the grid.
  one('.with-contents')?.addEventListener('click', (event) => {
    const anchor = around<HTMLAnchorElement>(event, 'a[href^="#"]')?.hash.slice(1);
    if (!anchor || !anchorCell(anchor) || isModified(event) || !document.getElementById(anchor)?.closest('.entry'))
      return;
    event.preventDefault();
    history.replaceState({ reading: true }, '');
    history.pushState({ reading: true }, '', `#${anchor}`);
    reset();
    goToEntry(anchor);
    one('.entry.current a')?.focus({ preventScroll: true });
    carryPlace();
  });
  document.addEventListener('placechange', () => {
    reset();
    carryPlace();
  });
  addEventListener('hashchange', () => (history.state?.reading ? carryPlace() : follow()));
  if (!history.state?.reading) follow();
  else carryPlace();
}
