import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Catalogue } from '../catalogue/catalogue.js';
import type { Compiler } from '../compile/overlay.js';
import { parseCompiled } from '../formats/compiled-file.js';
import { QrtError } from '../model/error.js';
import { packagePath } from '../platform/package-root.js';
import { lazy } from '../util/memo.js';

export interface OpenOptions {
  /** A catalogue folder of your own, as `qrt import` writes it, to lay over the shipped one. */
  labels?: string | undefined;
  /** Make that folder's names, terms and search data now, and not when first needed. A server wants this. */
  compileAhead?: boolean | undefined;
}

const shippedFolder = (): string => packagePath('dist', 'data');

function readShipped(path: string): unknown {
  const file = join(shippedFolder(), path);
  if (!existsSync(file)) throw new QrtError('not-built', `${file} is missing. Run "npm run build".`);
  return parseCompiled(readFileSync(file));
}

/** The catalogue that ships with the package. */
export const shippedCatalogue = lazy(() => new Catalogue(readShipped));

/** Opens the shipped catalogue. An act and language in `labels` is added to it, or replaces its namesake. */
export async function openCatalogue({ labels, compileAhead }: OpenOptions = {}): Promise<Catalogue> {
  if (labels === undefined) return shippedCatalogue();
  const { overlaySource } = await import('../compile/overlay.js');
  // It may be needed in the middle of a question, which cannot wait for a promise.
  const load = (): Compiler => createRequire(packagePath('package.json'))('./dist/src/open/own-folder.js');
  return new Catalogue(overlaySource(labels, shippedFolder(), readShipped, load, compileAhead));
}
