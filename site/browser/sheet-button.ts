import type { SheetOptions } from '../../src/export/sheet.js';
import type { Tasks } from './annotate/worker.js';
import { saveAs } from './dom.js';
import { text } from './strings.js';
import { WorkerClient } from './worker-client.js';

const worker = new WorkerClient<Tasks>('annotate');

/** Makes a variant's sheet from the site's catalogue, with headings in the interface language, and saves it. */
export async function saveSheet(button: HTMLElement, options: SheetOptions): Promise<void> {
  if (button.ariaBusy) return;
  button.ariaBusy = 'true';
  try {
    const type = button.dataset.sheet === 'csv' ? 'csv' : 'xlsx';
    const file = await worker.run('sheet', options, type, document.documentElement.lang);
    saveAs(`${[options.template, options.taxonomy, ...options.languages].join('-')}.${type}`, file);
  } catch {
    alert(text('formSheet.failed'));
  } finally {
    button.ariaBusy = null;
  }
}
