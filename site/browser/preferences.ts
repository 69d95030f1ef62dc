type Preference = 'language' | 'texts' | 'taxonomy' | 'theme';

// Storage throws where the reader has turned it off; the choice then lasts for one page.
export function preference(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`qrt-atlas.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`qrt-atlas.${name}`, value);
  } catch {}
}

/** The reader's choice, else the first of the browser's languages that we have, else the page's own. */
export function interfaceLanguage(): string {
  const { lang, dataset } = document.documentElement;
  const wishes = [preference('language'), ...navigator.languages.map((tag) => tag.split('-')[0])];
  return wishes.find((wish) => wish && dataset.locales?.split(' ').includes(wish)) ?? lang;
}

/** The language that the reader wants the legal texts in: that of the interface, until they choose another. */
export const readingLanguage = (): string => preference('texts') || document.documentElement.lang;
