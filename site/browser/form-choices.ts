// The variant, language and scope of a template's page: the lists that change them.
import type { VariantSummary } from '../form/data.js';
import { filingKeys } from '../html/form-parts.js';
import { field, offer } from './dom.js';
import type { ShownForm } from './form-load.js';
import { text } from './strings.js';

function variantName({ code, filings }: VariantSummary): string {
  const keys = filingKeys(filings);
  const occasions = new Set(keys.flatMap(([, own]) => own));
  const names = (some: string[]): string => some.map((key) => text(key)).join(', ');
  return [code, names([...occasions]), names(keys.map(([filer]) => filer))].filter(Boolean).join(' · ');
}

export function showChoices({ summary, period, lang, scope }: ShownForm, variant: VariantSummary): void {
  const variants = period.variants.map((each) => new Option(variantName(each), each.code));
  const languages = summary.languages.map((each) => new Option(text('language', { lang: each }), each));
  const scopes = variant.scopes
    .filter((each, index) => index === 0 || each === scope || summary.texts.some((own) => own.scope === each))
    .map((each) => new Option(text(`scope.${each}`), each));
  offer(field('variant'), variants, variant.code);
  offer(field('lang'), languages, lang);
  offer(field('scope'), scopes, scope);
}
