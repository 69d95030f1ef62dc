import { beyondLimit, LIMITS } from '../../../src/model/limits.js';
import { byId, choose, field } from '../dom.js';
import { loadOutline } from '../engine.js';
import { readingLanguage } from '../preferences.js';
import { WorkerClient } from '../worker-client.js';
import { chosenOptions, offerChoices, resetChoices, withdraw } from './choices.js';
import { onFiles } from './drop.js';
import { showProgress, warn } from './status.js';
import { clearOutcome, showOutcome } from './view.js';
import type { Tasks } from './worker.js';

export function startAnnotatePage(form: HTMLFormElement): void {
  const worker = new WorkerClient<Tasks>('annotate', showProgress);
  /** Read once: a browser refuses to read again a file that has changed. */
  let file: { name: string; read: Promise<ArrayBuffer> } | undefined;
  let redraw: (() => void) | undefined;
  let jobs = 0;

  /** Ends what is running. Gives a test of whether the new job is still the latest. */
  function supersede(): () => boolean {
    if (worker.isBusy) worker.stop();
    redraw = undefined;
    clearOutcome();
    const job = ++jobs;
    return () => job === jobs;
  }

  async function label(): Promise<void> {
    if (!file) return;
    const { name, read } = file;
    const isLatest = supersede();
    const options = { ...chosenOptions(), name };
    showProgress('progress.reading', 0);
    const bytes = await read.catch(() => undefined);
    if (!isLatest()) return;
    if (!bytes) return warn('annotate.unreadable');
    try {
      const [outcome, variants, outline] = await Promise.all([
        worker.run('annotate', new Uint8Array(bytes), options, document.documentElement.lang),
        options.template ? worker.run('variants', options.template) : [],
        loadOutline(),
      ]);
      if (!isLatest()) return;
      redraw = () => {
        showOutcome(outcome, name, options.lang, outline);
        offerChoices(outcome, variants, outline);
      };
      redraw();
    } catch (error) {
      if (!isLatest()) return;
      supersede();
      warn('annotate.failed', (error as Error).message);
    }
  }

  choose(field('lang'), readingLanguage());
  onFiles((first, second) => {
    supersede();
    resetChoices();
    file = undefined;
    if (second) return warn('annotate.oneFile');
    if (first.size > LIMITS.bytes) return warn('fileFault.too-large', beyondLimit('bytes', first.name).message);
    file = { name: first.name, read: first.arrayBuffer() };
    void label();
  });
  field('template').addEventListener('change', () => withdraw(field('variant')));
  form.addEventListener('change', ({ target }) => target !== byId('file') && label());
  document.addEventListener('interfacechange', () => redraw?.());
}
