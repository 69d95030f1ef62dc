// Loads the parts of a template's page, each for one taxonomy.
import type { FormLabels, Reader } from '../../src/catalogue/names/types.js';
import type { Scope } from '../../src/model/entry.js';
import type { FormVariant } from '../../src/model/form.js';
import { inVersion, labelsPayload, readersPayload, type Shared, variantPayload } from '../form/data.js';
import type { VariantView } from '../form/variant.js';
import type { Place } from '../place.js';
import { loadJson } from './load.js';

/** The variant on the screen. Its place has no cell, and only what the address names. */
export type ShownForm = VariantView & { scope: Scope | undefined; place: Place };

export const loadVariant = async (variant: string, version: string): Promise<FormVariant> =>
  inVersion(await loadJson<Shared<FormVariant>>(variantPayload(variant)), version);

export const loadLabels = async (variant: string, version: string, lang: string): Promise<FormLabels> =>
  inVersion(await loadJson<Shared<FormLabels>>(labelsPayload(variant, lang)), version);

export async function loadReader({ summary, period, variant, lang, scope }: ShownForm): Promise<Reader> {
  const readers = await loadJson<Record<string, Reader>>(readersPayload(summary.template));
  return { ...(readers[period.version] as Reader), lang, scope, variant: variant.code };
}
