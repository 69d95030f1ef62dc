// The page's side of worker.ts.
import type { SearchOptions } from '../../src/catalogue/search/types.js';
import type { Outline } from '../payloads.js';
import { loadJson } from './load.js';
import { wantedTaxonomy } from './period.js';
import { readingLanguage } from './preferences.js';
import type { Answer, Tasks } from './worker.js';
import { WorkerClient } from './worker-client.js';

export const worker = new WorkerClient<Tasks>('worker');

export const loadOutline = (): Promise<Outline> => loadJson('outline');

export const prepareSearch = (): Promise<unknown> => Promise.all([worker.run('prepareSearch'), loadOutline()]);

export async function answerTo(typed: string, options: SearchOptions): Promise<Answer & { outline: Outline }> {
  const outline = await loadOutline();
  const own = { ...options, taxonomy: wantedTaxonomy(outline.taxonomies), prefer: readingLanguage() };
  return { outline, ...(typed.trim() && (await worker.run('answer', typed, own))) };
}
