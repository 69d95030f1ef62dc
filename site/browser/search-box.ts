// What a page's search box does by itself. Its suggestions are quick-search.ts.
import { withParameter } from './address.js';
import { around, siteUrl } from './dom.js';
import { loadScript } from './load.js';
import { once } from './tasks.js';

export const allResults = (query: string): string => siteUrl(`search.html${withParameter('q', query)}`);

/** `/` or Ctrl-K goes to the box, and Enter from there to the page of all results. */
export function startSearchBox(input: HTMLInputElement): void {
  document.addEventListener('keydown', (event) => {
    const commanded = event.ctrlKey || event.metaKey;
    const wanted = commanded ? event.key === 'k' : event.key === '/' && !around(event, 'input, textarea, select');
    if (!wanted) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  input.closest('.quick-search')?.addEventListener('submit', (event) => {
    event.preventDefault();
    location.assign(allResults(input.value));
  });
}

/** A heavy page loads the script of the suggestions when the reader enters the box. Enter works without it. */
export function suggestOnDemand(input: HTMLInputElement): void {
  const load = once(loadScript);
  const enter = () => load('assets/suggestions.js').catch(() => undefined);
  input.addEventListener('focus', enter);
  if (document.activeElement === input) enter();
}
