import { type Child, h, say } from '../html/h.js';
import { markup } from '../html/markup.js';
import { element } from './dom.js';
import { setMarkup } from './set-markup.js';

export function draw(target: HTMLElement, ...content: Child[]): HTMLElement {
  setMarkup(target, markup({ type: 'root', children: h('div', content).children }));
  return target;
}

/** An element for what is still loading. It will show that, or say that it could not be loaded. */
export function later(content: Promise<Child>, finish?: (drawn: HTMLElement) => void): HTMLElement {
  const target = element('div', { 'aria-busy': 'true' });
  const fill = (child: Child): void => draw(target, child).removeAttribute('aria-busy');
  content.then(fill, () => fill(say('p.notice.warning', 'search.failed'))).then(() => finish?.(target));
  return target;
}
