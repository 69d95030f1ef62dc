// `qrt-atlas/portable` in a browser. It must import no Node module and no data.
import { QrtError } from '../../model/error.js';
import { openPortable, type PortableCatalogue } from './catalogue.js';
import { fetchBytes } from './locate.js';

export { parseReference } from '../../model/reference.js';
export { type PortableCatalogue, QrtError };

/**
 * Opens the catalogue of a site that `qrt site` wrote, or of a copy of the package's `dist/data`.
 * `place` is its address, in a browser from the page's own; in Node it may be a folder.
 */
export async function openCatalogueAt(place: string | URL): Promise<PortableCatalogue> {
  const base = globalThis.location?.href;
  if (!place || !URL.canParse(place, base)) {
    throw new QrtError('no-catalogue', `${JSON.stringify(place)} is not the address of a catalogue.`);
  }
  return openPortable(new URL(place, base), fetchBytes);
}
