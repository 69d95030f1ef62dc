// Search, translation and comparison run here, off the page's thread, so that typing never waits for them.

import type { ExplainedReference, ExplainOptions } from '../../src/catalogue/explain/types.js';
import { findHits } from '../../src/catalogue/search/find.js';
import { openedAt } from '../../src/catalogue/search/on-form.js';
import { parseQuery } from '../../src/catalogue/search/query.js';
import type { Findings, SearchOptions } from '../../src/catalogue/search/types.js';
import {
  type TranslateOptions,
  type Translation,
  type TranslationData,
  Translator,
} from '../../src/catalogue/translate/index.js';
import { unpackCompiled } from '../../src/formats/compiled-payload.js';
import type { Column } from '../compare/column.js';
import { comparison } from '../compare/view.js';
import { markup } from '../html/markup.js';
import { isPasted } from '../pasted.js';
import { ask, serve } from './worker-host.js';

const originals: TranslationData[] = [];
let translator: Translator | undefined;

const tasks = {
  async explain(text: string, options: ExplainOptions): Promise<ExplainedReference[] | undefined> {
    if (!isPasted(text, Boolean(options.template))) return undefined;
    return ask((catalogue) => catalogue.explain(text, options).references);
  },
  async loadTranslate(payload: string): Promise<void> {
    originals.push((await unpackCompiled(payload)) as TranslationData);
    // They arrive in any order, and the first language that has a term is taken for its source.
    originals.sort((a, b) => a.lang.localeCompare(b.lang));
    translator = undefined;
  },
  translate(term: string, options: TranslateOptions): Translation {
    translator ??= new Translator(originals);
    return translator.translate(term, options);
  },
  compare: async (payloads: string[]): Promise<string> =>
    markup(comparison((await Promise.all(payloads.map(unpackCompiled))) as Column[])),
  async loadSearch(files: string[], lang?: string): Promise<void> {
    // Asked for together, the files arrive together.
    await Promise.all(files.map((path) => ask((catalogue) => catalogue.compiled(path))));
    await ask((catalogue) => findHits(catalogue, '', { lang }));
  },
  async search(typed: string, options: SearchOptions): Promise<Findings> {
    const found = await ask((catalogue) => findHits(catalogue, typed, options));
    const query = parseQuery(typed);
    const hits = await ask((catalogue) =>
      found.hits.map((hit) => ({
        ...openedAt(catalogue, query, hit),
        // Those of a word are in too many templates to load their forms.
        similar: query.template ? hit.similar.map((place) => openedAt(catalogue, query, place)) : hit.similar,
      })),
    );
    return { ...found, hits };
  },
};

export type Tasks = typeof tasks;

serve(tasks);
