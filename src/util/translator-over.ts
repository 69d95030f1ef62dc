// Apart from translator.ts, so that the library can load i18next when it first needs it.
import type { i18n as I18n, ResourceLanguage } from 'i18next';
import { memo } from './memo.js';

export type Values = Record<string, string | number>;

export interface Translator {
  lang: string;
  has(key: string): boolean;
  text(key: string, values?: Values): string;
}

/** The attributes that hold interface strings, by the data attribute that names their key. */
export const TRANSLATED_ATTRIBUTES = {
  tLabel: 'aria-label',
  tPlaceholder: 'placeholder',
  tTitle: 'title',
} as const;

const MOST_FILLED = 10_000;

const languageNames = memo((lang: string) => new Intl.DisplayNames([lang], { type: 'language' }));

/** A language's name in another, capitalised as at the start of a line. */
export function languageName(code: string, lang: string): string {
  const name = languageNames(lang).of(code) ?? code;
  return name.charAt(0).toLocaleUpperCase(lang) + name.slice(1);
}

/** Interface strings of one language. They are always set as text, so nothing is escaped here. */
export function translatorOver(i18n: I18n, lang: string, strings: ResourceLanguage): Translator {
  void i18n.init({
    lng: lang,
    resources: { [lang]: { translation: strings } },
    initAsync: false,
    nsSeparator: false,
    interpolation: { escapeValue: false },
  });
  const dates = new Intl.DateTimeFormat(lang === 'en' ? 'en-GB' : lang, { dateStyle: 'long', timeZone: 'UTC' });
  i18n.services.formatter?.add('day', (value: string) => dates.format(new Date(value)));
  i18n.services.formatter?.add('language', (value: string) => languageName(value, lang));
  i18n.services.formatter?.add('own', (json: string) => {
    const versions: Record<string, string> = JSON.parse(json);
    return versions[lang] ?? versions.en ?? '';
  });
  // A long page asks for the same few strings thousands of times.
  const has = memo((key: string) => i18n.exists(key, { count: 1 }));
  const plain = memo((key: string) => (i18n.exists(key) ? i18n.t(key) : key));
  const filled = memo(
    (key: string, values: Values) => i18n.t(key, { count: values.count as number | undefined, replace: values }),
    (key, values) => key + JSON.stringify(values),
    MOST_FILLED,
  );
  return { lang, has, text: (key, values) => (values ? filled(key, values) : plain(key)) };
}
