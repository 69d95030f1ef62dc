import type { ExplainedReference, ExplainOptions } from '../../src/catalogue/explain/types.js';
import type { Findings, SearchOptions } from '../../src/catalogue/search/types.js';
import type { TranslateOptions, Translation } from '../../src/catalogue/translate/types.js';
import { ENGLISH } from '../../src/model/term-data.js';
import type { Outline } from '../payloads.js';
import { loadJson, loadPayload } from './load.js';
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

/** Gives the worker the data of some languages, or of all. */
async function prepare(folder: 'search' | 'translate', only?: string[]): Promise<void> {
  const [{ languages }] = await Promise.all([loadOutline(), worker.start()]);
  const task = folder === 'search' ? 'loadSearch' : 'loadTranslate';
  const load = async (lang: string): Promise<void> => run(task, lang, await loadPayload(`${folder}/${lang}`));
  await Promise.all((only ?? languages).map((lang) => once(`${folder}/${lang}`, () => load(lang))));
}

/** An English text is loaded beside any language, as its hits lead to that language's cells. */
export async function prepareSearch(lang?: string): Promise<void> {
  const { languages } = await loadOutline();
  await Promise.all([
    prepare('search', lang ? [lang, ...languages.filter((each) => each === ENGLISH)] : undefined),
    once('termbase', () => run('loadTermbase', languages)),
  ]);
}

export async function findHits(query: string, options: SearchOptions): Promise<Findings> {
  await prepareSearch(options.lang);
  return run('search', query.slice(0, LONGEST_QUERY), { ...options, prefer: readingLanguage() });
}

/** The references of a pasted formula or message; undefined where the text is a query. */
export function explainPasted(
  text: string,
  { lang, act, template }: Partial<ExplainOptions> = {},
): Promise<ExplainedReference[] | undefined> {
  return run('explain', text, { lang: lang ?? readingLanguage(), act, template });
}

export async function translateTerm(term: string, { from, to }: TranslateOptions): Promise<Translation> {
  // The English names come with every language, and any of them may lead from English to the other.
  await prepare('translate', from && to && ![from, to].includes(ENGLISH) ? [from, to] : undefined);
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
