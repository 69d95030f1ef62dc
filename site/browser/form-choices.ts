// The variant, language and scope of a template's page: what the address asks for, and the lists that change it.
import type { Reader } from '../../src/catalogue/names/types.js';
import type { FormSummary, VariantSummary } from '../form/data.js';
import { filingKeys } from '../html/form-parts.js';
import type { Place } from '../place.js';
import { one } from './dom.js';
import { readingLanguage } from './preferences.js';
import { text } from './strings.js';

export function readerAt(summary: FormSummary, place: Place, { code, scopes }: VariantSummary): Reader {
  const known = [...summary.languages, ...(document.documentElement.dataset.locales?.split(' ') ?? [])];
  return {
    ...summary.reader,
    lang: known.find((lang) => lang === place.lang) ?? readingLanguage(),
    variant: code,
    scope: scopes.find((scope) => scope === place.scope) ?? scopes[0],
  };
}

function variantName({ code, filings }: VariantSummary): string {
  const keys = filingKeys(filings);
  const occasions = new Set(keys.flatMap(([, own]) => own));
  const names = (some: string[]): string => some.map((key) => text(key)).join(', ');
  return [code, names([...occasions]), names(keys.map(([filer]) => filer))].filter(Boolean).join(' · ');
}

/** A language that has no text, or only passages that an amending act quotes, says so. */
function languageName({ texts, reader }: FormSummary, lang: string): string {
  const types = texts
    .filter((each) => each.lang === lang)
    .map(({ act }) => reader.acts.find(({ id }) => id === act)?.type);
  const name = text('language', { lang });
  if (types.some((type) => type !== 'amending')) return name;
  return `${name} (${text(types.length > 0 ? 'switch.fragment' : 'switch.noText')})`;
}

export function showChoices(summary: FormSummary, variant: VariantSummary, reader: Reader): void {
  const fill = <Value extends string>(name: string, values: Value[], words: (value: Value) => string, chosen = '') => {
    const select = one<HTMLSelectElement>(`#field-${name}`);
    if (!select) return;
    select.replaceChildren(...values.map((value) => new Option(words(value), value)));
    select.value = chosen;
    select.parentElement?.toggleAttribute('hidden', values.length < 2);
  };
  const languages = new Set([...summary.texts.map(({ lang }) => lang), reader.lang, document.documentElement.lang]);
  const scopes = variant.scopes.filter(
    (scope, index) => index === 0 || scope === reader.scope || summary.texts.some((each) => each.scope === scope),
  );
  const names = new Map(summary.variants.map((each) => [each.code, variantName(each)]));
  fill('variant', [...names.keys()], (code) => names.get(code) ?? code, variant.code);
  fill('lang', [...languages].sort(), (lang) => languageName(summary, lang), reader.lang);
  fill('scope', scopes, (scope) => text(`scope.${scope}`), reader.scope);
}
