// An act's page for a template is a document. The script only serves addresses that no anchor can.
import { partsOf } from '../../src/model/codes.js';
import { anchorCell, cellAnchor } from '../paths.js';
import { currentAnchor, parameter } from './address.js';
import { all, one } from './dom.js';
import { codeOfCell, findCell, type GridCell } from './grid-cells.js';
import { say } from './strings.js';

/** The entry for a cell, else the entry for its whole row or column, else its place in a grid. */
function placeOf(cell: string): Element | undefined {
  const asked = document.getElementById(parameter('variant'));
  const anchored = document.getElementById(currentAnchor());
  const entry = anchored?.closest('.entry');
  const lines = partsOf(cell).reverse();
  // A row or column of a named variant is its label, unless an instruction is for just that line.
  const label = asked && lines.length === 1 && entry !== anchored ? findCell(asked, cell) : undefined;
  const inGrids = [asked, ...all('.variant')].map((variant) => variant && findCell(variant, cell));
  return [label, entry, ...lines.map((line) => one(`[data-lines~="${line}"]`)), ...inGrids].find(Boolean) ?? undefined;
}

function follow(): void {
  const cell = anchorCell(currentAnchor());
  const place = cell && placeOf(cell);
  one('.missing-cell')?.remove();
  one('main .current')?.classList.remove('current');
  if (place) {
    place.classList.add('current');
    place.scrollIntoView(place.matches('.entry') || { block: 'center', inline: 'center' });
  } else if (cell) {
    one('.page-head')?.after(say('p.notice.warning.missing-cell', 'template.noSuchCell', { cell }));
    scrollTo(0, 0);
  }
  // The switches lead to the same cell, also from an entry that has none in its anchor.
  const anchor = cell ? currentAnchor() : (one(':target')?.dataset.anchor ?? '');
  for (const link of all<HTMLAnchorElement>('.switches a')) {
    const url = new URL(link.href);
    url.hash = anchor;
    if (parameter('variant')) url.searchParams.set('variant', parameter('variant'));
    link.href = url.href;
  }
}

/** A very large grid links to today's form only once, and marks the cells that the form has: see template/grid.ts. */
function linkCells(form: HTMLAnchorElement): void {
  for (const link of all<HTMLAnchorElement>('td > a:not([href])', form.parentElement as HTMLElement)) {
    const href = `${form.href}#${cellAnchor(codeOfCell(link.parentElement as GridCell))}`;
    Object.assign(link, { href, tabIndex: -1, ariaLabel: form.textContent }).dataset.tLabel = form.dataset.t;
  }
}

/** In a very large grid, a table that an earlier variant has too is only a link to that one. */
function copyTwins(): void {
  const twins = all<HTMLAnchorElement>('a.twin');
  for (const twin of twins) {
    const table = document.getElementById(twin.hash.slice(1))?.firstElementChild;
    if (table) twin.closest('.grid-table')?.replaceWith(table.cloneNode(true));
  }
  if (twins.length > 0) one(':target')?.scrollIntoView();
}

export function startTemplatePage(): void {
  copyTwins();
  for (const form of all<HTMLAnchorElement>('.variant > .on-form')) linkCells(form);
  addEventListener('hashchange', follow);
  follow();
  if (!currentAnchor()) document.getElementById(parameter('variant'))?.scrollIntoView();
}
