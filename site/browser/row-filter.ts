import { WordRules } from '../../src/catalogue/search/wording.js';
import { lazy, memo } from '../../src/util/memo.js';
import { bindForm } from './address.js';
import { all, one } from './dom.js';
import { say } from './strings.js';

/** The spellings that count as one letter, such as `ue` and `ü`, come with the page. */
const rules = lazy(() => {
  const equivalents = JSON.parse(one('#row-filter')?.dataset.equivalents ?? '[]');
  return new WordRules({ equivalents, endings: [], stopWords: [], stemChanges: [] });
});

const folded = memo((text: string): string => rules().terms(text).join(' '));

/** Spelling is folded as in search. `|` parts the things of which one must hold what is typed. */
export const holdsTyped = (text: string, typed: string): boolean =>
  text.split('|').some((each) => folded(each).includes(folded(typed)));

function has(row: HTMLElement, name: string, value: string): boolean {
  if (name === 'words') return holdsTyped(row.dataset.words ?? '', value);
  if (name !== 'taxonomy') return !!row.dataset[name]?.split(' ').includes(value);
  return row.closest<HTMLElement>('[data-taxonomies]')?.dataset.taxonomies?.split(' ').includes(value) ?? true;
}

/** Shows the table rows whose data attributes have the values chosen in a form. Typed `words` need only be a part. */
export function startRowFilter(form: HTMLFormElement): void {
  bindForm(form, (values) => {
    const fits = (row: HTMLElement): boolean =>
      Object.entries(values).every(([name, value]) => !value || has(row, name, value));
    let count = 0;
    for (const section of all('.filtered')) {
      const rows = all('.data > tbody > tr', section);
      for (const row of rows) row.hidden = !fits(row);
      const shown = rows.filter(({ hidden }) => !hidden).length;
      one('.table-scroll', section)?.toggleAttribute('hidden', shown === 0);
      one('.no-rows', section)?.toggleAttribute('hidden', shown > 0);
      count += shown;
    }
    one('#status')?.replaceChildren(say('span', 'search.count', { count }));
  });
}
