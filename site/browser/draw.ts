import { type Child, h, say } from '../html/h.js';
import { markup } from '../html/markup.js';
import { all, siteUrl } from './dom.js';
import { localiseAll } from './strings.js';

/** Fills an element with HTML from the code that writes the pages, which escapes every word of the catalogue. */
export function setMarkup(target: HTMLElement, html: string): void {
  target.innerHTML = html;
  for (const link of all<HTMLAnchorElement>('a[href^="/"]', target))
    link.href = siteUrl(link.getAttribute('href')?.slice(1) ?? '');
  localiseAll(target);
}

export function draw(target: HTMLElement, ...content: Child[]): HTMLElement {
  setMarkup(target, markup({ type: 'root', children: h('div', content).children }));
  return target;
}

/** Draws what is still loading, or says that it could not be loaded. */
export async function drawLater(target: HTMLElement, content: Promise<Child>): Promise<void> {
  target.setAttribute('aria-busy', 'true');
  draw(target, await content.catch(() => say('p.notice.warning', 'search.failed')));
  target.removeAttribute('aria-busy');
}
