import { readFileSync } from 'node:fs';
import { translationData } from '../../src/catalogue/translate/data.js';
import type { FormVariant } from '../../src/model/form.js';
import { localeCodes } from '../../src/platform/locales.js';
import { packagePath } from '../../src/platform/package-root.js';
import { groupBy } from '../../src/util/group-by.js';
import { lazy } from '../../src/util/memo.js';
import { STRING_PARTS } from '../browser/string-parts.js';
import { columnName, columnOf } from '../compare/choice.js';
import { columnPayload } from '../compare/column.js';
import { labelsPayload, readersPayload, share, summaryPayload, valuesPayload, variantPayload } from '../form/data.js';
import { drawnPart, formLanguages, formSummary, labelsOf, namedLists } from '../form/summary.js';
import type { Atlas } from '../model/atlas.js';
import { checklistPayloads } from '../pages/changes.js';
import { outline } from '../payloads.js';
import { loadStrings } from '../topics.js';
import { cataloguePayloads } from './catalogue.js';
import { json, packed, payload, type Route } from './route.js';

/** Where the build puts the bundled scripts and styles. */
export const ASSET_FOLDER = packagePath('dist', 'site-assets');

const built = (file: string): string => readFileSync(`${ASSET_FOLDER}/${file}`, 'utf8');

/** What a template's page loads: each variant, and its labels in each language. */
function* templatePayloads(atlas: Atlas, template: string): Iterable<Route> {
  const { forms, names } = atlas.catalogue;
  const own = forms.formsOf(template);
  if (own.length === 0) return;
  const readers = () => own.map(({ taxonomy }) => [taxonomy, names.reader(template, { taxonomy })]);
  yield json(readersPayload(template), () => Object.fromEntries(readers()));
  yield json(summaryPayload(template), () => formSummary(atlas, template));
  const variants = own.flatMap(({ taxonomy, variants }) => variants.map((variant) => ({ taxonomy, variant })));
  for (const [code, versions] of groupBy(variants, ({ variant }) => variant.code)) {
    const shared = (make: (variant: FormVariant, taxonomy: string) => { tables: unknown[] }) => () =>
      share(versions.map(({ taxonomy, variant }) => [taxonomy, make(variant, taxonomy)]));
    yield json(variantPayload(code), shared(drawnPart));
    for (const lang of formLanguages(atlas)) {
      const labels = shared((variant, taxonomy) => labelsOf(atlas, variant, taxonomy, lang));
      yield json(labelsPayload(code, lang), labels);
    }
  }
}

export function* assetRoutes(atlas: Atlas): Iterable<Route> {
  const scripts = ['site', 'act', 'form', 'filing', 'suggestions', 'early'].map((name) => `${name}.js`);
  for (const file of [...scripts, 'site.css', 'features.css', 'icon.svg']) yield [`assets/${file}`, () => built(file)];
  for (const name of ['worker', 'annotate', 'filing-worker']) yield payload(name, () => built(`${name}.js`));
  yield* cataloguePayloads(atlas.catalogue);
  yield* checklistPayloads(atlas);
  yield json('outline', () => outline(atlas));
  for (const lang of localeCodes()) {
    yield json(`locales/${lang}`, () => loadStrings(lang));
    for (const [part, groups] of Object.entries(STRING_PARTS))
      yield json(`locales/${lang}.${part}`, () => loadStrings(lang, groups));
  }
  const originals = lazy(() => translationData(atlas.catalogue));
  for (const lang of atlas.languages)
    yield packed(`translate/${lang}`, () => originals().find((data) => data.lang === lang));
  for (const { version } of atlas.catalogue.forms.taxonomies()) {
    for (const lang of formLanguages(atlas))
      yield packed(valuesPayload(version, lang), () => namedLists(atlas, version, lang));
  }
  for (const template of atlas.templateCodes) yield* templatePayloads(atlas, template);
  for (const key of atlas.templateCodes.flatMap((code) => atlas.textsOf(code)).filter(({ hasCells }) => hasCells))
    yield packed(columnPayload(key.template, columnName(key)), () => columnOf(atlas, key));
}
