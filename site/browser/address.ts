// The state of a page lives in its address, so that any view can be linked to.
import { all, choose } from './dom.js';

/** A server refuses a long address, but never sees what follows the `#`. */
const LONGEST_PARAMETER = 200;

export const parameter = (name: string): string =>
  new URLSearchParams(location.search).get(name) ?? new URLSearchParams(currentAnchor()).get(name) ?? '';

/** What to add to a page's address to give it a parameter. */
export const withParameter = (name: string, value: string): string =>
  (value.length > LONGEST_PARAMETER ? '#' : '?') + new URLSearchParams({ [name]: value });

export const currentAnchor = (): string => location.hash.slice(1);

export function replaceAddress(url: URL | string): void {
  try {
    history.replaceState(null, '', url);
  } catch {
    // Safari refuses after a hundred changes in ten seconds, as when an arrow key is held.
  }
}

/** Changes parameters and anchor without a new step in the history. An empty value removes a parameter. */
export function updateAddress(parameters: Record<string, string>, anchor?: string): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(parameters)) {
    const isLong = value.length > LONGEST_PARAMETER;
    if (isLong || url.hash.startsWith(`#${name}=`)) url.hash = isLong ? withParameter(name, value) : '';
    if (value && !isLong) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  if (anchor !== undefined) url.hash = anchor;
  replaceAddress(url);
}

/** Fills a form from the address, then keeps the address in step with it and tells of every change. */
export function bindForm(form: HTMLFormElement, changed: (values: Record<string, string>) => void): void {
  const controls = all<HTMLInputElement | HTMLSelectElement>('[name]', form);
  const values = (): Record<string, string> => Object.fromEntries(controls.map(({ name, value }) => [name, value]));
  for (const control of controls) {
    const wanted = parameter(control.name);
    if (wanted && control instanceof HTMLSelectElement) choose(control, wanted);
    else if (wanted) control.value = wanted;
  }
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', () => {
    // The period puts itself there, and only when it is chosen.
    const { taxonomy: _period, ...own } = values();
    updateAddress(own);
    changed(values());
  });
  changed(values());
}
