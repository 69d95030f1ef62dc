// This file goes into browser bundles: it must import no Node module and no data.
import type { BackendModule, ReadCallback } from 'i18next';
import { QrtError } from '../../model/error.js';
import {
  BUNDLE_FORMAT,
  BUNDLE_INDEX_PATH,
  type BundleIndex,
  type Labels,
  templateResourcesPath,
} from '../bundle-format.js';

export interface LabelBackendOptions {
  /** The address of the folder that holds `i18next/`. In Node it may be left out, for the package's own files. */
  url?: string | URL | undefined;
}

/** An i18next backend in which each template is a namespace, loaded when it is first asked for. */
export class LabelBackend implements BackendModule<LabelBackendOptions> {
  static readonly type = 'backend';
  readonly type = 'backend';
  protected url: string | undefined;
  #index: Promise<BundleIndex> | undefined;

  init(_services: unknown, options?: LabelBackendOptions): void {
    this.url = options?.url?.toString().replace(/\/?$/, '/');
    this.#index = undefined;
  }

  read(language: string, namespace: string, callback: ReadCallback): void {
    this.#labels(language, namespace).then(
      (labels) => callback(null, labels),
      // The second argument asks i18next to try again, which helps with a network fault only.
      (error: Error) => callback(error, !(error instanceof QrtError)),
    );
  }

  protected async load(path: string): Promise<unknown> {
    if (!this.url) throw new QrtError('no-bundles', 'Set backend.url to the folder that holds i18next/index.json.');
    const response = await fetch(this.url + path);
    const fault = `${this.url}${path} gave status ${response.status}`;
    if (response.status >= 500) throw new Error(`${fault}.`);
    const text = await response.text();
    if (!response.ok || !text.startsWith('{')) throw new QrtError('no-bundles', `${fault} and no labels.`);
    return JSON.parse(text);
  }

  /** The index tells a gap in the catalogue, which is no fault, from a wrong address, which is. */
  async #labels(language: string, template: string): Promise<Labels> {
    this.#index ??= this.load(BUNDLE_INDEX_PATH) as Promise<BundleIndex>;
    const { format, languages } = await this.#index.catch((error: unknown) => {
      this.#index = undefined;
      throw error;
    });
    if (format !== BUNDLE_FORMAT) {
      throw new QrtError('newer-format', `The label bundles have format ${format}, not ${BUNDLE_FORMAT}.`);
    }
    if (!Object.hasOwn(languages, language) || !languages[language]?.includes(template)) return {};
    return (await this.load(templateResourcesPath(language, template))) as Labels;
  }
}
