// Search, translation and comparison run here, off the page's thread, so that typing never waits for them.

import { Catalogue } from '../../src/catalogue/catalogue.js';
import type { ExplainedReference, ExplainOptions } from '../../src/catalogue/explain/types.js';
import { loadIndex, type SearchIndex, type SearchOptions, search } from '../../src/catalogue/search/index.js';
import type { Hit } from '../../src/catalogue/search/types.js';
import {
  type TranslateOptions,
  type Translation,
  type TranslationData,
  Translator,
} from '../../src/catalogue/translate/index.js';
import { comparison } from '../compare/view.js';
import { markup } from '../html/markup.js';
import { templatesToExplain } from '../pasted.js';

const indexes = new Map<string, SearchIndex>();

const originals: TranslationData[] = [];
let translator: Translator | undefined;

const compiled = new Map<string, unknown>();
let opened: Catalogue | undefined;

/** It has the templates that were loaded. */
function catalogue(): Catalogue {
  opened ??= new Catalogue((path) => {
    if (!compiled.has(path)) throw new Error(`${path} is not loaded`);
    return compiled.get(path);
  });
  return opened;
}

const tasks = {
  loadCompiled(json: string): void {
    for (const [path, file] of Object.entries(JSON.parse(json))) compiled.set(path, file);
  },
  templatesToExplain,
  explain: (text: string, options: ExplainOptions): ExplainedReference[] =>
    catalogue().explain(text, options).references,
  loadTranslate(_lang: string, json: string): void {
    originals.push(JSON.parse(json));
    translator = undefined;
  },
  translate(term: string, options: TranslateOptions): Translation {
    translator ??= new Translator(originals);
    return translator.translate(term, options);
  },
  compare: (columns: string[]): string => markup(comparison(columns.map((json) => JSON.parse(json)))),
  loadSearch(lang: string, json: string): void {
    indexes.set(lang, loadIndex(JSON.parse(json)));
  },
  search: (query: string, options: SearchOptions): Hit[] =>
    search(
      // They arrive in any order.
      [...indexes.values()].sort((a, b) => a.data.lang.localeCompare(b.data.lang)),
      query,
      options,
    ),
};

export type Tasks = typeof tasks;

self.onmessage = ({
  data: { id, task, input },
}: MessageEvent<{ id: number; task: keyof Tasks; input: never[] }>): void => {
  try {
    self.postMessage({ id, result: (tasks[task] as (...input: never[]) => unknown)(...input) });
  } catch (error) {
    self.postMessage({ id, error: String(error) });
  }
};
