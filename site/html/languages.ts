// Words of the catalogue that are not interface strings, for a page whose language the reader may change.
import { reasonIn } from '../../src/model/meaning.js';
import type { MeaningChange } from '../../src/model/meaning-change.js';
import { type Child, type Element, h, say, t } from './h.js';

/** Shows the version in the interface language, or else the English one. */
export const translated = (versions: Record<string, string>): Element =>
  t('translated', { versions: JSON.stringify(versions) });

/** The recorded reason for a change of meaning. */
export function reasonWords(reason: string, changes: readonly MeaningChange[]): Element {
  const languages = changes.flatMap((change) =>
    reason.includes(change.reason) ? Object.keys(change.translations ?? {}) : [],
  );
  const versions = languages.map((lang) => [lang, reasonIn(reason, lang, changes).text]);
  return versions.length > 0
    ? translated({ en: reason, ...Object.fromEntries(versions) })
    : h('span', { lang: 'en' }, reason);
}

/** An editor's note that exists only in English. In any other interface language it waits behind a click. */
export const englishNote = (words: string | undefined): Child =>
  words && [
    h('span.english-note', { lang: 'en' }, words),
    h('details.english-note', say('summary', 'inEnglish'), h('span', { lang: 'en' }, words)),
  ];
