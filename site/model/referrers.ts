import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { KIND_TABLE } from '../../src/model/kind-table.js';
import { familyOf } from '../../src/model/template.js';
import { weakMemo } from '../../src/util/memo.js';
import type { Atlas } from './atlas.js';
import { referencesIn } from './references.js';
import type { TemplateTextKey } from './template-text.js';

/** The records whose text names an instruction (by its id) or a template page (by its path). */
type Referrers = Map<string, Set<CatalogueRecord>>;

function indexReferrers(atlas: Atlas, records: readonly CatalogueRecord[]): Referrers {
  const referrers: Referrers = new Map();
  for (const record of records) {
    if (!KIND_TABLE[record.kind].shown.refers) continue;
    for (const { templateText, cell } of referencesIn(atlas, record, record.text)) {
      if (!templateText) continue;
      const isOwnTemplate = record.template !== null && familyOf(record.template) === templateText.template;
      if (isOwnTemplate && !cell) continue;
      const target = cell ? atlas.templateText(templateText).instructionFor(cell)?.id : templateText.path;
      if (target && target !== record.id) referrers.set(target, (referrers.get(target) ?? new Set()).add(record));
    }
  }
  return referrers;
}

const indexes = weakMemo((atlas: Atlas) => weakMemo((records: CatalogueRecord[]) => indexReferrers(atlas, records)));

/** Who refers to what, within the act and language of a page. */
export const referrersIn = (atlas: Atlas, key: TemplateTextKey): Referrers => indexes(atlas)(atlas.records(key));
