// This file goes into browser bundles: it must import no Node module and no data.
import type { BackendModule, ReadCallback } from 'i18next';
import { QrtError } from '../../model/error.js';
import {
  BUNDLE_FORMAT,
  BUNDLE_INDEX_PATH,
  type BundleIndex,
  type Labels,
  namesPath,
  templateResourcesPath,
} from '../bundle-format.js';
import { isNamesNamespace, namesResources } from './names.js';

export interface LabelBackendOptions {
  /** The address of the folder that holds `names/` and `i18next/`. In Node it may be left out, for the package's own files. */
  url?: string | URL | undefined;
  /** Whose tables are named, such as `2.8.2`. */
  taxonomy?: string | undefined;
  /** What follows an unofficial working name; `°` unless set. */
  mark?: string | undefined;
}

/** An i18next backend in which a table is a namespace of names, and a template one of the acts' labels. */
export class LabelBackend implements BackendModule<LabelBackendOptions> {
  static readonly type = 'backend';
  readonly type = 'backend';
  protected url: string | undefined;
  #options: LabelBackendOptions = {};
  readonly #files = new Map<string, Promise<unknown>>();

  init(_services: unknown, options?: LabelBackendOptions): void {
    this.url = options?.url?.toString().replace(/\/?$/, '/');
    this.#options = options ?? {};
    this.#files.clear();
  }

  read(language: string, namespace: string, callback: ReadCallback): void {
    this.#resources(language, namespace).then(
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

  /** A file is loaded once, or again if that failed. */
  #file<Content>(path: string): Promise<Content> {
    const file = this.#files.get(path) ?? this.load(path);
    this.#files.set(path, file);
    file.catch(() => this.#files.delete(path));
    return file as Promise<Content>;
  }

  /** The index tells a gap in the catalogue, which is no fault, from a wrong address, which is. */
  async #resources(language: string, namespace: string): Promise<Record<string, unknown>> {
    const { format, languages, names = {} } = await this.#file<BundleIndex>(BUNDLE_INDEX_PATH);
    if (format !== BUNDLE_FORMAT) {
      throw new QrtError('newer-format', `The label bundles have format ${format}, not ${BUNDLE_FORMAT}.`);
    }
    if (!isNamesNamespace(namespace)) {
      if (!Object.hasOwn(languages, language) || !languages[language]?.includes(namespace)) return {};
      return (await this.load(templateResourcesPath(language, namespace))) as Labels;
    }
    const { taxonomy = '', mark = '°' } = this.#options;
    if (!Object.hasOwn(names, taxonomy)) {
      throw new QrtError('bad-option', `Set backend.taxonomy to one of ${Object.keys(names).join(', ')}.`);
    }
    if (!names[taxonomy]?.includes(language)) return {};
    return namesResources(await this.#file(namesPath(taxonomy, language)), namespace, mark);
  }
}
