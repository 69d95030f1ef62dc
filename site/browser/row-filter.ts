import { bindForm } from './address.js';
import { all, one } from './dom.js';
import { say } from './strings.js';

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('-', ' ').toLowerCase();

const has = (row: HTMLElement, name: string, value: string): boolean =>
  name === 'words'
    ? bare(row.dataset.words ?? '').includes(bare(value.trim()))
    : !!row.dataset[name]?.split(' ').includes(value);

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
