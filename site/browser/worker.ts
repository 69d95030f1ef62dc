// Search, translation and comparison run here, off the page's thread, so that typing never waits for them.

import type { ExplainedReference, ExplainOptions } from '../../src/catalogue/explain/types.js';
import {
  type Background,
  backgroundOf,
  loadIndex,
  type SearchIndex,
  type SearchOptions,
  search,
} from '../../src/catalogue/search/index.js';
import type { Findings } from '../../src/catalogue/search/types.js';
import {
  type TranslateOptions,
  type Translation,
  type TranslationData,
  Translator,
} from '../../src/catalogue/translate/index.js';
import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import { ENGLISH } from '../../src/model/term-data.js';
import type { Column } from '../compare/column.js';
import { comparison } from '../compare/view.js';
import { markup } from '../html/markup.js';
import { isPasted } from '../pasted.js';
import { ask, serve } from './worker-host.js';

const indexes = new Map<string, SearchIndex>();
let background: Background | undefined;

const originals: TranslationData[] = [];
let translator: Translator | undefined;

const tasks = {
  async explain(text: string, options: ExplainOptions): Promise<ExplainedReference[] | undefined> {
    if (!isPasted(text, Boolean(options.template))) return undefined;
    return ask((catalogue) => catalogue.explain(text, options).references);
  },
  async loadTranslate(_lang: string, payload: string): Promise<void> {
    originals.push((await unpackCompiled(payload)) as TranslationData);
    translator = undefined;
  },
  translate(term: string, options: TranslateOptions): Translation {
    translator ??= new Translator(originals);
    return translator.translate(term, options);
  },
  compare: async (payloads: string[]): Promise<string> =>
    markup(comparison((await Promise.all(payloads.map(unpackCompiled))) as Column[])),
  async loadTermbase(languages: string[]): Promise<void> {
    // Asked for together, the files arrive together.
    const terms = [...new Set([ENGLISH, ...languages])].map((lang) => ask((catalogue) => catalogue.termData(lang)));
    await Promise.all([ask((catalogue) => catalogue.concepts()), ...terms]);
    background = await ask(backgroundOf);
  },
  loadSearch(lang: string, json: string): void {
    indexes.set(lang, loadIndex(JSON.parse(json)));
  },
  search: (query: string, options: SearchOptions): Findings =>
    search(
      // They arrive in any order.
      [...indexes.values()].sort((a, b) => a.data.lang.localeCompare(b.data.lang)),
      query,
      options,
      background,
    ),
};

export type Tasks = typeof tasks;

serve(tasks);
