import { readFileSync } from 'node:fs';
import { translationData } from '../../src/catalogue/translate/data.js';
import { payloadPath, payloadScript } from '../../src/formats/payload.js';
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
import { actNumber } from '../names.js';
import { checklistPayloads } from '../pages/changes.js';
import type { Outline } from '../payloads.js';
import { hasTopic, loadStrings } from '../topics.js';
import { cataloguePayloads } from './catalogue.js';
import { packed } from './packed.js';
import type { Route } from './route.js';

/** Where the build puts the bundled scripts and styles. */
export const ASSET_FOLDER = packagePath('dist', 'site-assets');

const built = (file: string): string => readFileSync(`${ASSET_FOLDER}/${file}`, 'utf8');

const payload = (name: string, make: () => string): Route => [payloadPath(name), () => payloadScript(name, make())];

const outline = (atlas: Atlas): Outline => ({
  languages: atlas.languages,
  acts: Object.fromEntries(
    atlas.acts.map((act) => [act.id, { number: actNumber(act), repealed: act.standing === 'repealed' }]),
  ),
  furtherPages: atlas.furtherPages,
  taxonomies: atlas.catalogue.forms.taxonomies().map(({ version }) => version),
  held: atlas.templateCodes,
  templates: atlas.templateCodes.filter(hasTopic),
  forms: atlas.catalogue.forms.taxonomies().flatMap(({ templates }) => templates),
});

/** What a template's page loads: each variant, and its labels in each language. */
function* templatePayloads(atlas: Atlas, template: string): Iterable<Route> {
  const { forms, names } = atlas.catalogue;
  const own = forms.formsOf(template);
  const readers = () => own.map(({ taxonomy }) => [taxonomy, names.reader(template, { taxonomy })]);
  if (own.length > 0) yield payload(readersPayload(template), () => JSON.stringify(Object.fromEntries(readers())));
  if (own.length > 0) yield payload(summaryPayload(template), () => JSON.stringify(formSummary(atlas, template)));
  const variants = own.flatMap(({ taxonomy, variants }) => variants.map((variant) => ({ taxonomy, variant })));
  for (const [code, versions] of groupBy(variants, ({ variant }) => variant.code)) {
    const shared = (make: (variant: FormVariant, taxonomy: string) => { tables: unknown[] }) => (): string =>
      JSON.stringify(share(versions.map(({ taxonomy, variant }) => [taxonomy, make(variant, taxonomy)])));
    yield payload(variantPayload(code), shared(drawnPart));
    for (const lang of formLanguages(atlas)) {
      const labels = shared((variant, taxonomy) => labelsOf(atlas, variant, taxonomy, lang));
      yield payload(labelsPayload(code, lang), labels);
    }
  }
}

export function* assetRoutes(atlas: Atlas): Iterable<Route> {
  const scripts = ['site', 'act', 'form', 'filing', 'suggestions', 'early'].map((name) => `${name}.js`);
  for (const file of [...scripts, 'site.css', 'features.css', 'icon.svg']) yield [`assets/${file}`, () => built(file)];
  yield payload('worker', () => built('worker.js'));
  for (const name of ['annotate', 'filing-worker']) yield payload(name, () => built(`${name}.js`));
  for (const [name, make] of cataloguePayloads(atlas.catalogue)) yield payload(name, make);
  for (const [name, make] of checklistPayloads(atlas)) yield payload(name, make);
  yield payload('outline', () => JSON.stringify(outline(atlas)));
  for (const lang of localeCodes()) {
    yield payload(`locales/${lang}`, () => JSON.stringify(loadStrings(lang)));
    for (const [part, groups] of Object.entries(STRING_PARTS))
      yield payload(`locales/${lang}.${part}`, () => JSON.stringify(loadStrings(lang, groups)));
  }
  const originals = lazy(() => translationData(atlas.catalogue));
  for (const lang of atlas.languages)
    yield payload(`translate/${lang}`, () => packed(JSON.stringify(originals().find((data) => data.lang === lang))));
  for (const { version } of atlas.catalogue.forms.taxonomies()) {
    for (const lang of formLanguages(atlas))
      yield payload(valuesPayload(version, lang), () => packed(JSON.stringify(namedLists(atlas, version, lang))));
  }
  for (const template of atlas.templateCodes) yield* templatePayloads(atlas, template);
  for (const key of atlas.templateCodes.flatMap((code) => atlas.textsOf(code)).filter(({ hasCells }) => hasCells))
    yield payload(columnPayload(key.template, columnName(key)), () => packed(JSON.stringify(columnOf(atlas, key))));
}
