import type { ExplainedReference, ExplainOptions } from '../../src/catalogue/explain/types.js';
import { searchFiles } from '../../src/catalogue/search/files.js';
import type { Findings, SearchOptions } from '../../src/catalogue/search/types.js';
import type { TranslateOptions, Translation } from '../../src/catalogue/translate/types.js';
import { compiledPayload } from '../../src/formats/compiled-payload.js';
import { ENGLISH } from '../../src/model/term-data.js';
import type { Outline } from '../payloads.js';
import { loadJson, loadPayload } from './load.js';
import { wantedTaxonomy } from './period.js';
import { readingLanguage } from './preferences.js';
import type { Tasks } from './worker.js';
import { WorkerClient } from './worker-client.js';

/** The box takes whole messages, but a search for words reads only their start. */
const LONGEST_QUERY = 200;

const started = new Map<string, Promise<unknown>>();
const worker = new WorkerClient<Tasks>('worker', { onStop: () => started.clear() });

/** Does a piece of set-up once, or again if it failed. */
function once<Result>(name: string, start: () => Promise<Result>): Promise<Result> {
  if (!started.has(name)) {
    const attempt = start();
    attempt.catch(() => started.delete(name));
    started.set(name, attempt);
  }
  return started.get(name) as Promise<Result>;
}

/** Has the worker do a task. */
export const run: typeof worker.run = (task, ...input) => worker.run(task, ...input);

export const loadOutline = (): Promise<Outline> => loadJson('outline');

export async function prepareSearch(lang?: string): Promise<void> {
  const [{ languages }] = await Promise.all([loadOutline(), worker.start()]);
  const files = searchFiles(languages, lang);
  // The worker would ask for them only once it has opened the catalogue.
  const load = (): Promise<unknown> =>
    Promise.all([run('loadSearch', files, lang), ...files.map((path) => loadPayload(compiledPayload(path)))]);
  await once(`search/${lang}`, load);
}

export async function findHits(query: string, options: SearchOptions): Promise<Findings> {
  await prepareSearch(options.lang);
  const taxonomy = wantedTaxonomy((await loadOutline()).taxonomies);
  return run('search', query.slice(0, LONGEST_QUERY), { ...options, taxonomy, prefer: readingLanguage() });
}

/** The references of a pasted formula or message; undefined where the text is a query. */
export async function explainPasted(
  text: string,
  { lang, act, template }: Partial<ExplainOptions> = {},
): Promise<ExplainedReference[] | undefined> {
  const taxonomy = wantedTaxonomy((await loadOutline()).taxonomies);
  return run('explain', text, { lang: lang ?? readingLanguage(), act, template, taxonomy });
}

export async function translateTerm(term: string, { from, to }: TranslateOptions): Promise<Translation> {
  // The English names come with every language, and any of them may lead from English to the other.
  const only = from && to && ![from, to].includes(ENGLISH) ? [from, to] : undefined;
  const [{ languages }] = await Promise.all([loadOutline(), worker.start()]);
  const load = (name: string): Promise<void> => once(name, async () => run('loadTranslate', await loadPayload(name)));
  await Promise.all((only ?? languages).map((lang) => load(`translate/${lang}`)));
  return run('translate', term, { from, to });
}

/** Wraps a slow task so that it runs for one input at a time, and of those that pile up only for the last. */
export function latestOnly<Input>(task: (input: Input) => Promise<void>): (input: Input) => void {
  let next: { input: Input } | undefined;
  let busy = false;
  return async (input) => {
    next = { input };
    if (busy) return;
    busy = true;
    try {
      while (next) {
        const current = next.input;
        next = undefined;
        await task(current);
      }
    } finally {
      busy = false;
    }
  };
}
