import { readFile } from 'node:fs/promises';
import { packagePath } from '../../platform/package-root.js';
import { LabelBackend as FetchingBackend } from './backend.js';

export type { LabelBackendOptions } from './backend.js';

/** The i18next backend for Node. Without a `url` it reads the package's own files. */
export class LabelBackend extends FetchingBackend {
  protected override async load(path: string): Promise<unknown> {
    return this.url ? super.load(path) : JSON.parse(await readFile(packagePath('dist', 'bundles', path), 'utf8'));
  }
}
