import { placeAt, placePath } from '../place.js';
import { type Content, element, one, siteUrl } from './dom.js';
import { text } from './strings.js';

/** Shows something about a cell beside the grid. */
export function openPanel(variant: string, code: string, ...body: Content[]): void {
  const panel = one('#panel');
  if (!panel) return;
  const close = element(
    'button',
    { type: 'button', class: 'close', 'data-t-label': 'panel.close', 'aria-label': text('panel.close') },
    '×',
  );
  const lang = one<HTMLSelectElement>('#field-lang')?.value;
  const href = siteUrl(placePath({ ...placeAt(location), template: variant, variant, lang, cell: code }));
  const link = element('a', { class: 'code', href }, `${variant} ${code}`);
  panel.classList.add('filled');
  Object.assign(panel.dataset, { cell: code, variant });
  panel.replaceChildren(
    element('div', { class: 'panel-head' }, element('h3', {}, link), close),
    element('div', { class: 'panel-body' }, ...body),
  );
  panel.scrollTop = 0;
}

export function closePanel(): void {
  one('#panel')?.classList.remove('filled');
  one('#panel')?.replaceChildren();
}
