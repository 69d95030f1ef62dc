import { partsOf } from '../../src/model/codes.js';
import { FEWEST_COLUMNS, MOST_COLUMNS } from '../compare/column.js';
import { anchorCell } from '../paths.js';
import { placePath } from '../place.js';
import { currentAnchor, parameter, updateAddress } from './address.js';
import { all, byId, one, siteUrl } from './dom.js';
import { worker } from './engine.js';
import { setMarkup } from './set-markup.js';
import { say } from './strings.js';
import { latestOnly } from './tasks.js';

/** Marks the row of the cell in the address, or else of its row or column. The way back leads to the same cell. */
function goToCell(template: string): void {
  const code = anchorCell(currentAnchor());
  const row = code && [code, ...partsOf(code).reverse()].map((each) => one(`[data-cells~="${each}"]`)).find(Boolean);
  for (const link of all<HTMLAnchorElement>('.trail a[href*="templates/"]'))
    link.href = siteUrl(placePath({ template, cell: code }));
  one('.comparison .current')?.classList.remove('current');
  if (!row) return;
  row.classList.add('current');
  row.scrollIntoView();
}

export function startComparePage(form: HTMLElement): void {
  const [view, status] = [byId('comparison'), byId('status')];
  const { template = '' } = form.dataset;
  const boxes = all<HTMLInputElement>('input', form);
  const asked = [...new Set(parameter('texts').split(','))].filter((name) => boxes.some(({ value }) => value === name));
  let shown = form.dataset.shown ?? '';
  let chosen = asked.length >= FEWEST_COLUMNS ? asked.slice(0, MOST_COLUMNS) : shown.split(',');

  const show = latestOnly(async ({ names, done }: { names: string[]; done?: () => void }) => {
    try {
      if (names.join() !== shown) {
        view.setAttribute('aria-busy', 'true');
        setMarkup(view, await worker.run('compare', template, names));
        shown = names.join();
      }
      view.removeAttribute('aria-busy');
      done?.();
    } catch {
      status.replaceChildren(say('span.notice.warning', 'search.failed'));
    }
  });
  const update = (done?: () => void): void => {
    for (const box of boxes) {
      box.checked = chosen.includes(box.value);
      box.disabled = !box.checked && chosen.length >= MOST_COLUMNS;
    }
    view.hidden = chosen.length < FEWEST_COLUMNS;
    status.replaceChildren(view.hidden ? say('span.hint', 'compare.tooFew') : '');
    if (!view.hidden) show({ names: chosen, done });
  };
  form.addEventListener('change', ({ target }) => {
    const { value, checked } = target as HTMLInputElement;
    chosen = checked ? [...chosen, value] : chosen.filter((name) => name !== value);
    updateAddress({ texts: chosen.join() });
    update();
  });
  if (anchorCell(parameter('cell'))) updateAddress({ cell: '' }, parameter('cell'));
  addEventListener('hashchange', () => goToCell(template));
  update(() => goToCell(template));
}
