import type { Catalogue } from '../catalogue/catalogue.js';
import { translatorOf } from '../catalogue/translate/of-catalogue.js';
import type { Translator } from '../catalogue/translate/translator.js';
import { shippedCatalogue } from './open.js';

/** The label that the shipped catalogue has for a reference: `label('S.02.01 C0010/R0030', 'it')`. */
export const label: Catalogue['label'] = (reference, lang, options) =>
  shippedCatalogue().label(reference, lang, options);

/** The same, or where nothing is printed an unofficial working name: `name('S.14.02 C0010', 'de')`. */
export const name: Catalogue['name'] = (reference, lang, options) => shippedCatalogue().name(reference, lang, options);

/** The names of all lines, titles and list values in a language, under the same keys in every language. */
export const nameBundle: Catalogue['nameBundle'] = (lang, options) => shippedCatalogue().nameBundle(lang, options);

/** Everything that a reference names in the shipped catalogue, or the reason why it names nothing. */
export const lookup: Catalogue['lookup'] = (reference, options) => shippedCatalogue().lookup(reference, options);

/** Names every reference in a formula or message: `explain('{S.02.01.02.01,r0030,c0010} > 0', { lang: 'it' })`. */
export const explain: Catalogue['explain'] = (text, options) => shippedCatalogue().explain(text, options);

/** Searches the shipped catalogue for words or codes. */
export const search: Catalogue['search'] = (query, options) => shippedCatalogue().search(query, options);

/** The same, with how the query was read and whether any result is a good match. */
export const searchReport: Catalogue['searchReport'] = (query, options) =>
  shippedCatalogue().searchReport(query, options);

/** Who must file which variant: `obligations({ filer: 'group', frequency: 'quarterly' })`. */
export const obligations: Catalogue['obligations'] = (filter) => shippedCatalogue().obligations(filter);

/** The texts of a template or cell side by side: `compare('S.05.01 R1200', { lang: ['de', 'it'] })`. */
export const compare: Catalogue['compare'] = (reference, options) => shippedCatalogue().compare(reference, options);

/** The official equivalents of a term in the shipped catalogue: `translate('Latente Steueransprüche', { to: 'it' })`. */
export const translate: Translator['translate'] = (term, options) =>
  translatorOf(shippedCatalogue()).translate(term, options);
