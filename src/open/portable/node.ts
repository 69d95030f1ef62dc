// `qrt-atlas/portable` in Node, where it also reads folders. It never looks for the package's own files.
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { openPortable } from './catalogue.js';
import { openCatalogueAt as openAddress } from './index.js';
import type { ReadBytes } from './locate.js';

export * from './index.js';

const readFromDisk: ReadBytes = (url) =>
  readFile(url).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
    throw error;
  });

export const openCatalogueAt: typeof openAddress = async (place) => {
  const text = String(place);
  if (!place || /^https?:/i.test(text)) return openAddress(place);
  return openPortable(text.startsWith('file:') ? new URL(text) : pathToFileURL(text), readFromDisk);
};
