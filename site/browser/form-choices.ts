// The variant, language and scope of a template's page: the lists that change them.
import type { VariantSummary } from '../form/data.js';
import { filingKeys } from '../html/form-parts.js';
import { one } from './dom.js';
import type { ShownForm } from './form-load.js';
import { text } from './strings.js';

function variantName({ code, filings }: VariantSummary): string {
  const keys = filingKeys(filings);
  const occasions = new Set(keys.flatMap(([, own]) => own));
  const names = (some: string[]): string => some.map((key) => text(key)).join(', ');
  return [code, names([...occasions]), names(keys.map(([filer]) => filer))].filter(Boolean).join(' · ');
}

export function showChoices({ summary, period, lang, scope: chosenScope }: ShownForm, variant: VariantSummary): void {
  const fill = <Value extends string>(name: string, values: Value[], words: (value: Value) => string, chosen = '') => {
    const select = one<HTMLSelectElement>(`#field-${name}`);
    if (!select) return;
    select.replaceChildren(...values.map((value) => new Option(words(value), value)));
    select.value = chosen;
    select.parentElement?.toggleAttribute('hidden', values.length < 2);
  };
  const scopes = variant.scopes.filter(
    (scope, index) => index === 0 || scope === chosenScope || summary.texts.some((each) => each.scope === scope),
  );
  const names = new Map(period.variants.map((each) => [each.code, variantName(each)]));
  fill('variant', [...names.keys()], (code) => names.get(code) ?? code, variant.code);
  fill('lang', summary.languages, (each) => text('language', { lang: each }), lang);
  fill('scope', scopes, (scope) => text(`scope.${scope}`), chosenScope);
}
