// Choosing a cell of the form, by pointer and by keyboard.
import { all, around, isModified, one } from './dom.js';
import { cellAfterKey, type GridCell, headsOf, revealCell, SELECTABLE, showTable } from './grid-cells.js';
import { closePanel } from './panel.js';

/** A label that is cut short shows whole under the pointer. */
function offerWholeLabel(event: Event): void {
  const label = around(event, '.grid th > span');
  if (label && label.scrollHeight > label.clientHeight + 1) label.title = label.textContent ?? '';
}

const firstCell = (within: HTMLElement): GridCell | undefined =>
  one('tbody tr:not(.heading) > td', within) ?? one(SELECTABLE, within);

export class Workspace {
  private chosen?: GridCell;
  /** A key steps through the closed list of tables, which must keep the focus until Enter. */
  private isBrowsing = false;

  /** `changed` is told of each chosen cell, and of none when the reader closes the panel. */
  constructor(
    private readonly root: HTMLElement,
    private readonly changed: (cell?: GridCell) => void,
  ) {
    root.addEventListener('click', (event) => this.clicked(event));
    root.addEventListener('keydown', (event) => this.pressed(event));
    root.addEventListener('mouseover', offerWholeLabel);
    root.addEventListener('change', (event) => {
      const jump = around<HTMLSelectElement>(event, '.jump');
      if (jump) this.jump(jump, !this.isBrowsing);
      this.isBrowsing = false;
    });
  }

  /** Readies a newly drawn form for the keyboard. */
  enter(): void {
    for (const table of all('.grid', this.root)) table.setAttribute('role', 'grid');
    this.setTabStop(firstCell(this.root));
  }

  /** Chooses a cell, and with `focus` gives it the screen. */
  goTo(cell: GridCell, focus: boolean): void {
    this.choose(cell, true);
    if (!focus) return;
    this.root.scrollIntoView();
    this.focus(cell);
  }

  clear(): void {
    this.chosen?.removeAttribute('aria-selected');
    this.chosen = undefined;
    for (const head of all('.crossed', this.root)) head.classList.remove('crossed');
    closePanel();
  }

  /** A grid is one stop of the tab key; the arrow keys move within it. */
  private setTabStop(cell?: GridCell): void {
    if (!cell) return;
    for (const stop of all('.grids [tabindex="0"]', this.root)) stop.tabIndex = -1;
    cell.tabIndex = 0;
  }

  private choose(cell: GridCell, centred = false): void {
    this.clear();
    this.chosen = cell;
    cell.setAttribute('aria-selected', 'true');
    for (const head of headsOf(cell)) head.classList.add('crossed');
    this.setTabStop(cell);
    this.changed(cell);
    revealCell(cell, centred);
  }

  private focus(cell: GridCell): void {
    cell.focus({ preventScroll: true });
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private jump(list: HTMLSelectElement, focus: boolean): void {
    const table = showTable(list);
    const cell = table && firstCell(table);
    this.setTabStop(cell);
    if (cell && focus) this.focus(cell);
  }

  private pressedInList(event: KeyboardEvent, list: HTMLSelectElement): void {
    // The key's `change` comes before any timer. The timer is for a key that changes nothing, and may come late.
    this.isBrowsing = event.key !== 'Enter';
    setTimeout(() => {
      this.isBrowsing = false;
    });
    if (event.key !== 'Enter' || list.selectedIndex === 0) return;
    event.preventDefault();
    this.jump(list, true);
  }

  private close(): void {
    const cell = this.chosen;
    this.clear();
    this.changed();
    cell?.focus({ preventScroll: true });
  }

  private clicked(event: MouseEvent): void {
    if (around(event, '.close')) this.close();
    const row = around(event, 'tr:not(.heading) > th.stub')?.parentElement;
    const cells = row ? all<GridCell>(SELECTABLE, row) : [];
    const open = cells.slice(1).filter((each) => !each.matches('.x'));
    // A row with a single cell stands for that cell.
    const cell = (open.length === 1 ? open[0] : cells[0]) ?? around<GridCell>(event, SELECTABLE);
    if (!cell?.closest('.grid') || isModified(event)) return;
    event.preventDefault();
    this.choose(cell);
    this.focus(cell);
  }

  private pressed(event: KeyboardEvent): void {
    const list = around<HTMLSelectElement>(event, '.jump');
    if (list) this.pressedInList(event, list);
    const cell = around(event, '.grid') && around<GridCell>(event, SELECTABLE);
    if (event.key === 'Escape' && one('#panel.filled')) this.close();
    if (!cell || isModified(event)) return;
    const next = event.key === 'Enter' || event.key === ' ' ? cell : cellAfterKey(cell, event.key);
    if (!next) return;
    event.preventDefault();
    if (event.key === 'Enter' && cell === this.chosen) one('#panel')?.focus();
    else {
      this.choose(next);
      this.focus(next);
    }
  }
}
