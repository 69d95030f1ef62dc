import type { AnnotateOptions } from '../../../src/annotate/types.js';
import type { Scope } from '../../../src/model/entry.js';
import { beyondLimit, LIMITS } from '../../../src/model/limits.js';
import { byId, choose, field } from '../dom.js';
import { loadOutline } from '../engine.js';
import { readingLanguage } from '../preferences.js';
import { WorkerClient } from '../worker-client.js';
import { onFiles } from './drop.js';
import { FileChoices } from './file-choices.js';
import { View } from './view.js';
import type { Step, Tasks } from './worker.js';

function labelOptions(form: HTMLFormElement): AnnotateOptions {
  const values = new FormData(form);
  const chosen = (name: string): string | undefined => String(values.get(name)) || undefined;
  return {
    lang: chosen('lang') ?? '',
    scope: chosen('scope') as Scope | undefined,
    act: chosen('act'),
    instructions: values.has('instructions'),
    official: values.has('official'),
  };
}

export function startAnnotatePage(form: HTMLFormElement): void {
  const [view, choices] = [new View(), new FileChoices(byId('file-choices'))];
  const worker = new WorkerClient<Tasks, Step>('annotate', (step) => view.progress(step));
  /** Read once: a browser refuses to read again a file that has changed. */
  let file: { name: string; read: Promise<ArrayBuffer> } | undefined;
  let redraw: (() => void) | undefined;
  let jobs = 0;

  /** Ends what is running. Gives a test of whether the new job is still the latest. */
  function supersede(): () => boolean {
    if (worker.isBusy) worker.stop();
    redraw = undefined;
    const job = ++jobs;
    return () => job === jobs;
  }

  async function label(): Promise<void> {
    if (!file) return;
    const { name, read } = file;
    const isLatest = supersede();
    const options = { ...labelOptions(form), ...choices.options, name };
    view.progress({ step: 'reading', percent: 0 });
    const bytes = await read.catch(() => undefined);
    if (!isLatest()) return;
    if (!bytes) return view.fault('annotate.unreadable');
    try {
      const [outcome, variants, outline] = await Promise.all([
        worker.run('annotate', new Uint8Array(bytes), options, document.documentElement.lang),
        options.template ? worker.run('variants', options.template) : [],
        loadOutline(),
      ]);
      if (!isLatest()) return;
      redraw = () => {
        view.outcome(outcome, name, options.lang, outline);
        choices.offer(outcome, variants, outline);
      };
      redraw();
    } catch (error) {
      if (!isLatest()) return;
      supersede();
      view.fault('annotate.failed', (error as Error).message);
    }
  }

  choose(field('lang'), readingLanguage());
  onFiles((first, second) => {
    supersede();
    choices.reset();
    file = undefined;
    if (second) return view.fault('annotate.oneFile');
    if (first.size > LIMITS.bytes) return view.fault('fileFault.too-large', beyondLimit('bytes', first.name).message);
    file = { name: first.name, read: first.arrayBuffer() };
    void label();
  });
  form.addEventListener('change', ({ target }) => target !== byId('file') && label());
  document.addEventListener('interfacechange', () => redraw?.());
}
