// The grid and its panel: which variant is shown, which cell is chosen, and the address that says so.
import { anchorCell, cellAnchor } from '../paths.js';
import { currentAnchor, parameter, updateAddress } from './address.js';
import { all, around, isModified, one } from './dom.js';
import {
  cellAfterKey,
  codeOfCell,
  findCell,
  type GridCell,
  headsOf,
  revealCell,
  SELECTABLE,
  showTable,
} from './grid-cells.js';
import { fillPanel } from './panel.js';
import { say } from './strings.js';

export class Workspace {
  private readonly variants = all('.variant');
  private readonly panel = one('#panel');
  private readonly help = [...(this.panel?.childNodes ?? [])];
  /** The variant of a plain address: the first that has a grid. */
  private readonly usual = this.variants.find((variant) => one('table', variant)) ?? this.variants[0];
  private shown?: HTMLElement;
  private chosen?: GridCell;

  constructor(private readonly root: HTMLElement) {
    this.showVariant(this.variants.find(({ id }) => id === parameter('variant')) ?? this.usual);
    root.addEventListener('click', (event) => this.clicked(event));
    root.addEventListener('keydown', (event) => this.pressed(event));
    for (const jump of all<HTMLSelectElement>('.jump', root)) jump.addEventListener('change', () => showTable(jump));
    one('#variants')?.addEventListener('click', (event) => this.switched(event));
  }

  /** Goes to the variant or cell that the address names; false if the grids do not have it. */
  follow(): boolean {
    const anchor = currentAnchor();
    const code = anchorCell(anchor);
    const asked = this.variants.find(({ id }) => id === (code ? parameter('variant') : anchor));
    const holder = code ? [asked, this.shown, ...this.variants].find((each) => each && findCell(each, code)) : asked;
    if (!holder) return false;
    this.showVariant(holder);
    const cell = code && findCell(holder, code);
    if (cell) this.choose(cell, true);
    this.root.scrollIntoView();
    if (cell) this.focus(cell);
    return true;
  }

  private showVariant(variant?: HTMLElement): void {
    if (!variant || variant === this.shown) return;
    this.shown = variant;
    this.clear();
    for (const each of this.variants) each.classList.toggle('shown', each === variant);
    for (const link of all<HTMLAnchorElement>('#variants a'))
      link.setAttribute('aria-current', String(link.hash === `#${variant.id}`));
    for (const table of all('table', variant)) table.setAttribute('role', 'grid');
    this.setTabStop(one<GridCell>('tbody tr:not(.heading) > td', variant) ?? one<GridCell>(SELECTABLE, variant));
  }

  /** A grid is one stop of the tab key; the arrow keys move within it. */
  private setTabStop(cell?: GridCell): void {
    if (!cell || !this.shown) return;
    for (const stop of all('[tabindex="0"]', this.shown)) stop.tabIndex = -1;
    cell.tabIndex = 0;
  }

  private clear(): void {
    this.chosen?.removeAttribute('aria-selected');
    this.chosen = undefined;
    for (const head of all('.crossed', this.root)) head.classList.remove('crossed');
    this.panel?.classList.remove('filled');
    this.panel?.replaceChildren(...this.help);
  }

  private choose(cell: GridCell, centred = false): void {
    const code = codeOfCell(cell);
    this.clear();
    this.chosen = cell;
    cell.setAttribute('aria-selected', 'true');
    for (const head of headsOf(cell)) head.classList.add('crossed');
    this.setTabStop(cell);
    if (this.panel) fillPanel(this.panel, cell, code);
    revealCell(cell, centred);
    this.record(cellAnchor(code));
  }

  private focus(cell: GridCell): void {
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private record(anchor: string): void {
    updateAddress({ variant: this.shown === this.usual ? '' : (this.shown?.id ?? '') }, anchor);
    document.dispatchEvent(new Event('placechange'));
  }

  private close(): void {
    const cell = this.chosen;
    this.clear();
    this.record('');
    cell?.focus({ preventScroll: true });
  }

  private clicked(event: MouseEvent): void {
    if (around(event, '.close')) this.close();
    const row = around(event, 'tr:not(.heading) > th.stub')?.parentElement;
    const cells = row ? all<GridCell>(SELECTABLE, row) : [];
    // A row with a single cell stands for that cell.
    const cell = cells[cells.length === 2 ? 1 : 0] ?? around<GridCell>(event, SELECTABLE);
    if (!cell?.closest('.grid') || isModified(event)) return;
    event.preventDefault();
    this.choose(cell);
    this.focus(cell);
  }

  private pressed(event: KeyboardEvent): void {
    const cell = around(event, '.grid') && around<GridCell>(event, SELECTABLE);
    if (event.key === 'Escape' && this.chosen) this.close();
    if (!cell || isModified(event)) return;
    const next = event.key === 'Enter' || event.key === ' ' ? cell : cellAfterKey(cell, event.key);
    if (!next) return;
    event.preventDefault();
    if (event.key === 'Enter' && cell === this.chosen) this.panel?.focus();
    else {
      this.choose(next);
      this.focus(next);
    }
  }

  private switched(event: MouseEvent): void {
    const variant = this.variants.find(({ id }) => `#${id}` === around<HTMLAnchorElement>(event, 'a')?.hash);
    if (!variant || isModified(event)) return;
    event.preventDefault();
    const code = anchorCell(currentAnchor());
    this.showVariant(variant);
    const cell = code && findCell(variant, code);
    if (cell) this.choose(cell, true);
    else {
      this.record(code ? cellAnchor(code) : '');
      if (code && this.panel) this.panel.prepend(say('p', 'panel.notInVariant', { cell: code }, 'notice info'));
    }
  }
}
