// The reporting period: the one in the address, else the one that the reader last chose, else today's.
import { parameter, updateAddress } from './address.js';
import { all, one } from './dom.js';
import { preference, remember } from './preferences.js';

/** Undefined where the reader has not asked for one of the `known` versions. */
export const wantedTaxonomy = (known: readonly string[]): string | undefined =>
  [parameter('taxonomy'), preference('taxonomy')].find((version) => version && known.includes(version));

/** An element with `data-taxonomies` is shown only for the versions that it lists. */
export function startPeriod(select: HTMLSelectElement): void {
  const versions = [...select.options].map(({ value }) => value);
  const today = one<HTMLOptionElement>('[selected]', select)?.value ?? '';
  const follow = (): void => {
    select.value = wantedTaxonomy(versions) ?? today;
    for (const part of all('[data-taxonomies]'))
      part.hidden = !part.dataset.taxonomies?.split(' ').includes(select.value);
  };
  select.addEventListener('input', () => {
    remember('taxonomy', select.value);
    updateAddress({ taxonomy: select.value });
    follow();
  });
  addEventListener('popstate', follow);
  follow();
}
