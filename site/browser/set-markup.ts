import { all, siteUrl } from './dom.js';
import { localiseAll } from './strings.js';

/** Fills an element with HTML from the code that writes the pages, which escapes every word of the catalogue. */
export function setMarkup(target: HTMLElement, html: string): void {
  target.innerHTML = html;
  for (const link of all<HTMLAnchorElement>('a[href^="/"]', target))
    link.href = siteUrl(link.getAttribute('href')?.slice(1) ?? '');
  localiseAll(target);
}
