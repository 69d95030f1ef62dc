import type { Catalogue } from '../catalogue/catalogue.js';
import { checklistOf } from '../catalogue/checklist/checklist.js';
import type { Checklist, ChecklistOptions } from '../catalogue/checklist/items.js';
import { readLanguage } from '../catalogue/filter.js';
import { DEFAULT_LOCALE, interfaceIn } from '../platform/locales.js';
import { shippedCatalogue } from './open.js';

/** The checklist of what the next taxonomy changes: `changes({ entryPoint: 'qrs', lang: 'de' })`. */
export function changes(options: ChecklistOptions & { catalogue?: Catalogue } = {}): Checklist {
  const words = interfaceIn(readLanguage(options.lang || DEFAULT_LOCALE));
  return checklistOf(options.catalogue ?? shippedCatalogue(), words, options);
}
