import { readFileSync } from 'node:fs';
import { translationData } from '../../src/catalogue/translate/index.js';
import { payloadPath, payloadScript } from '../../src/formats/payload.js';
import { localeCodes } from '../../src/platform/locales.js';
import { packagePath } from '../../src/platform/package-root.js';
import { lazy } from '../../src/util/memo.js';
import { columnName, columnOf } from '../compare/choice.js';
import { columnPayload } from '../compare/column.js';
import { ANY_OTHER_LANGUAGE, labelsPayload, variantPayload } from '../form/data.js';
import { labelsOf, variantData } from '../form/summary.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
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
  held: atlas.templateCodes,
  templates: atlas.templateCodes.filter(hasTopic),
  forms: atlas.catalogue.forms.taxonomies().flatMap(({ templates }) => templates),
});

/** What a template's page loads: each variant, its labels in each language, and each text. */
function* templatePayloads(atlas: Atlas, template: string): Iterable<Route> {
  const keys = atlas.textsOf(template).filter(({ hasCells }) => hasCells);
  for (const key of keys)
    yield payload(columnPayload(template, columnName(key)), () => packed(JSON.stringify(columnOf(atlas, key))));
  const [form] = atlas.catalogue.forms.formsOf(template);
  if (!form) return;
  for (const variant of form.variants) {
    const labels = labelsOf(atlas, form, variant);
    yield payload(variantPayload(variant.code), () => JSON.stringify(variantData(atlas, form, variant)));
    for (const lang of [...atlas.catalogue.names.languages(), ANY_OTHER_LANGUAGE])
      yield payload(labelsPayload(variant.code, lang), () => JSON.stringify(labels(lang)));
  }
}

export function* assetRoutes(atlas: Atlas): Iterable<Route> {
  for (const file of ['site.css', 'site.js', 'tools.js', 'form.js', 'early.js', 'icon.svg'])
    yield [`assets/${file}`, () => built(file)];
  yield payload('worker', () => built('worker.js'));
  yield payload('annotate', () => built('annotate.js'));
  for (const [name, make] of cataloguePayloads(atlas.catalogue)) yield payload(name, make);
  yield payload('outline', () => JSON.stringify(outline(atlas)));
  for (const lang of localeCodes()) yield payload(`locales/${lang}`, () => JSON.stringify(loadStrings(lang)));
  const originals = lazy(() => translationData(atlas.catalogue));
  for (const lang of atlas.languages)
    yield payload(`translate/${lang}`, () => packed(JSON.stringify(originals().find((data) => data.lang === lang))));
  for (const template of atlas.templateCodes) yield* templatePayloads(atlas, template);
}
