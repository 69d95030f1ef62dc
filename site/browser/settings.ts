import { byId } from './dom.js';
import { remember } from './preferences.js';
import { useLanguage } from './strings.js';

const root = document.documentElement;

const isDark = (): boolean =>
  root.dataset.theme ? root.dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;

/** The interface language and the dark mode. */
export function startSettings(): void {
  const [languages, theme] = [byId<HTMLSelectElement>('interface-language'), byId('theme')];
  languages.value = root.lang;
  languages.addEventListener('change', () => {
    remember('language', languages.value);
    remember('texts', '');
    void useLanguage(languages.value).then(() => document.dispatchEvent(new Event('interfacechange')));
  });
  theme.setAttribute('aria-pressed', String(isDark()));
  theme.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    remember('theme', root.dataset.theme);
    theme.setAttribute('aria-pressed', String(isDark()));
  });
}
