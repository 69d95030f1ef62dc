import type { Catalogue } from '../catalogue/catalogue.js';
import { readLanguage } from '../catalogue/filter.js';
import type { Report } from '../filing/report.js';
import type { Source } from '../filing/source.js';
import type { Filing, PlacedFact } from '../filing/types.js';
import { memo } from '../util/memo.js';
import { shippedCatalogue } from './open.js';

export type FilingOptions = Partial<Omit<Source, 'file'>> & { catalogue?: Catalogue | undefined };

export interface OpenedFiling extends Filing {
  /** Every value in every cell. A fact that several tables share comes once for each. */
  facts(): Iterable<PlacedFact>;
  /** The summary in words, and the checklist of what the next taxonomy changes for this filing. */
  report(lang: string): Promise<Report>;
  /** A workbook with a sheet for each template. */
  toXlsx(lang: string): Promise<Uint8Array>;
}

/** Lays an XBRL instance, or a zip that holds one, on the forms. */
export async function openFiling(content: Blob | Uint8Array, options: FilingOptions = {}): Promise<OpenedFiling> {
  const { name = 'The filing', catalogue = shippedCatalogue(), onProgress } = options;
  // Imported here, so that a program that only looks up labels does not load the XML parser.
  const { readInstance } = await import('../filing/instance.js');
  const { formsFor, placeFacts, placedFacts } = await import('../filing/place.js');
  const file = content instanceof Blob ? content : new Blob([content as Uint8Array<ArrayBuffer>]);
  const instance = await readInstance({ file, name, onProgress });
  const filing = placeFacts(instance, formsFor(catalogue.forms, instance));
  const wordsIn = async (lang: string) => (await import('../platform/locales.js')).interfaceIn(readLanguage(lang));
  const report = memo(async (lang: string) =>
    (await import('../filing/report.js')).reportOn(catalogue, filing, await wordsIn(lang), lang),
  );
  const toXlsx = async (lang: string): Promise<Uint8Array> => {
    const [{ namesFor }, { filingWorkbook }] = await Promise.all([
      import('../filing/names.js'),
      import('../filing/workbook.js'),
    ]);
    return filingWorkbook(filing, namesFor(catalogue, filing, lang), await report(lang), await wordsIn(lang));
  };
  return { ...filing, facts: () => placedFacts(filing), report, toXlsx };
}
