// Search, translation and comparison run here, off the page's thread, so that typing never waits for them.

import type { ExplainedReference } from '../../src/catalogue/explain/types.js';
import { searchFiles } from '../../src/catalogue/search/files.js';
import { findHits } from '../../src/catalogue/search/find.js';
import { openedAt } from '../../src/catalogue/search/on-form.js';
import { parseQuery } from '../../src/catalogue/search/query.js';
import type { Findings, SearchOptions } from '../../src/catalogue/search/types.js';
import type { TranslationData } from '../../src/catalogue/translate/data.js';
import { Translator } from '../../src/catalogue/translate/translator.js';
import type { TranslateOptions } from '../../src/catalogue/translate/types.js';
import { compiledPayload } from '../../src/formats/compiled-payload.js';
import { ENGLISH } from '../../src/model/term-data.js';
import { type Column, columnPayload } from '../compare/column.js';
import { comparison } from '../compare/view.js';
import { markup } from '../html/markup.js';
import { isPasted } from '../pasted.js';
import type { Outline } from '../payloads.js';
import { once } from './tasks.js';
import { ask, loadJson, serve } from './worker-host.js';

/** The box takes whole messages, but a search for words reads only their start. */
const LONGEST_QUERY = 200;

/** The references of a pasted formula or message, or else the hits of a query. */
export interface Answer {
  references?: ExplainedReference[];
  found?: Findings;
}

const languages = async (): Promise<string[]> => (await loadJson<Outline>('outline')).languages;

const prepareSearch = once(async (lang) => {
  const files = searchFiles(await languages(), lang);
  // Asked for together, the files arrive together, and while the catalogue is being opened.
  await Promise.all(files.flatMap((path) => [loadJson(compiledPayload(path)), ask((own) => own.compiled(path))]));
  await ask((catalogue) => findHits(catalogue, '', { lang: lang || undefined }));
});

/** Of languages such as `de it`. The first that has a term is taken for its source. */
const translatorOf = once(async (codes) => {
  const originals = codes.split(' ').map((lang) => loadJson<TranslationData>(`translate/${lang}`));
  return new Translator(await Promise.all(originals));
});

async function search(typed: string, options: SearchOptions): Promise<Findings> {
  await prepareSearch(options.lang);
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
}

const tasks = {
  prepareSearch,
  async answer(typed: string, options: SearchOptions & { prefer: string }): Promise<Answer> {
    const { lang = options.prefer, act, template, taxonomy } = options;
    if (!isPasted(typed, Boolean(template))) return { found: await search(typed.slice(0, LONGEST_QUERY), options) };
    return { references: await ask((own) => own.explain(typed, { lang, act, template, taxonomy }).references) };
  },
  async translate(term: string, { from, to }: TranslateOptions) {
    // The English names come with every language, and any of them may lead from English to the other.
    const needed = from && to && ![from, to].includes(ENGLISH) ? [from, to] : await languages();
    return (await translatorOf(needed.toSorted().join(' '))).translate(term, { from, to });
  },
  async compare(template: string, names: string[]): Promise<string> {
    return markup(comparison(await Promise.all(names.map((name) => loadJson<Column>(columnPayload(template, name))))));
  },
};

export type Tasks = typeof tasks;

serve(tasks);
