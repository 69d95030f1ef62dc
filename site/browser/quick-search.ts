import { all, around, element, one } from './dom.js';
import { answerTo, prepareSearch } from './engine.js';
import { lacksTemplate, referenceLinks } from './explanation.js';
import { hitLink, verdictLines } from './hits.js';
import { allResults } from './search-box.js';
import { say, text } from './strings.js';
import { latestOnly } from './tasks.js';
import { templateHits } from './template-hits.js';

const SHOWN = 8;

/** Shows the best hits under the search box as the reader types. Enter alone goes to the page of all results. */
export function startQuickSearch(input: HTMLInputElement): void {
  const options = element('div', { id: 'suggestions', role: 'listbox', 'aria-label': text('search.title') });
  const status = element('p.hint', { role: 'status' });
  const popup = element('div.suggestions', { hidden: '' }, status, options);
  input.form?.append(popup);
  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list' }).setAttribute('aria-controls', options.id);

  const open = (isOpen: boolean): void => {
    popup.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen));
  };
  const active = (): HTMLElement | undefined => one('[aria-selected="true"]', options);
  const activate = (option?: HTMLElement): void => {
    active()?.setAttribute('aria-selected', 'false');
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
  };
  const show = (links: HTMLElement[], message?: string): void => {
    // Hits may arrive between the reader's arrow key and Enter.
    const chosen = active()?.getAttribute('href');
    for (const [index, link] of links.entries())
      Object.assign(link, { id: `suggestion-${index}`, tabIndex: -1, role: 'option' });
    options.replaceChildren(...links);
    options.hidden = links.length === 0;
    status.replaceChildren(message ? say('span', message) : '');
    activate(links.find((link) => link.getAttribute('href') === chosen));
  };
  const suggest = latestOnly(async (query: string) => {
    try {
      const { references, found, outline } = await answerTo(query, { limit: SHOWN });
      const hits = found?.hits ?? [];
      const links = [
        ...referenceLinks(references ?? (found?.reference ? [found.reference] : []), outline).slice(0, SHOWN),
        ...(found ? templateHits(query, outline) : []),
        ...hits.map((hit) => hitLink(hit, outline)),
      ];
      const more = say('span', references ? 'explain.whole' : 'search.all');
      const everything = element('a.all-results', { href: allResults(query) }, more);
      if (references && lacksTemplate(references)) show([...links, everything], 'explain.whichTemplate');
      else if (links.length === 0) show([], 'search.none');
      else show([...links, everything]);
      if (found && hits.length > 0) status.append(...verdictLines(found));
    } catch {
      show([], 'search.failed');
    }
  });
  const update = (): void => {
    const query = input.value.trim();
    open(query !== '');
    activate();
    if (query === '' || !options.hasChildNodes()) show([], 'search.loading');
    if (query !== '') suggest(query);
  };
  const enter = (): void => {
    // A failure here is reported by the search that follows.
    prepareSearch().catch(() => undefined);
    update();
  };

  input.addEventListener('input', update);
  input.addEventListener('focus', enter);
  input.addEventListener('blur', () => open(false));
  input.addEventListener('keydown', (event) => {
    const links = [undefined, ...all('a', options)];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && input.value.trim() !== '') {
      open(true);
      activate(links.at((links.indexOf(active()) + step) % links.length));
    } else if (event.key === 'Enter' && active() && !popup.hidden) active()?.click();
    else if (event.key === 'Escape' && !popup.hidden) open(false);
    else return;
    event.preventDefault();
  });
  // Keeps the focus in the box, so that the list is still there when the click arrives.
  popup.addEventListener('mousedown', (event) => event.preventDefault());
  popup.addEventListener('click', (event) => around(event, 'a') && input.blur());
  open(false);
  if (document.activeElement === input) enter();
}
