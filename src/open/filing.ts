import type { Catalogue } from '../catalogue/catalogue.js';
import type { Filing, PlacedFact } from '../filing/types.js';
import { shippedCatalogue } from './open.js';

export interface FilingOptions {
  /** The file's name, for messages. */
  name?: string | undefined;
  catalogue?: Catalogue | undefined;
  /** Told the share of the file that has been read, from 0 to 1. */
  onProgress?: ((share: number) => void) | undefined;
}

export interface OpenedFiling extends Filing {
  /** Every value in every cell. A fact that several tables share comes once for each. */
  facts(): Iterable<PlacedFact>;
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
  return { ...filing, facts: () => placedFacts(filing) };
}
