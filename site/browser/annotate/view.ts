// What the page shows below its form.
import type { Outline } from '../../payloads.js';
import { byId, type Content, element, siteUrl } from '../dom.js';
import { englishNote, say, text } from '../strings.js';
import { report } from './report.js';
import type { Outcome, Step } from './worker.js';

const EXTENSIONS = { csv: /\.(?:csv|tsv|txt)$/i, xlsx: /\.xl[st][xm]$/i };
/** The faults that have words of their own, and whether the English message says more than those. */
const FAULTS: Record<string, boolean> = {
  'no-codes': false,
  'empty-file': false,
  'binary-file': false,
  'bad-csv': true,
  'bad-encoding': true,
  'bad-workbook': true,
  'too-large': true,
};

/** `report.it.xlsx`. The extension follows the content, since Excel refuses a file whose name belies it. */
function savedName(name: string, format: 'csv' | 'xlsx', lang: string): string {
  const extension = EXTENSIONS[format].exec(name)?.[0] ?? `.${format}`;
  return `${name.replace(/\.[a-z]+$/i, '')}.${lang}${extension}`;
}

export class View {
  readonly #status = byId('status');
  readonly #progress = byId<HTMLProgressElement>('progress');
  readonly #save = byId<HTMLAnchorElement>('save');
  readonly #results = byId('results');
  #step: Step['step'] | undefined;

  progress({ step, percent }: Step): void {
    // A screen reader hears each step, not each percent.
    if (step !== this.#step) this.#tell('', say('span', `progress.${step}`));
    this.#step = step;
    this.#progress.hidden = false;
    this.#progress.value = percent / 100;
  }

  fault(key: string, detail?: string): void {
    this.#tell('notice warning', say('span', key), englishNote(detail));
  }

  outcome(outcome: Outcome, name: string, lang: string, outline: Outline): void {
    if (outcome.type === 'refused' && outcome.code === 'is-filing') {
      const link = element('a', { href: siteUrl('filing.html') }, say('span', 'filing.title'));
      this.#tell('notice info', say('span', 'taskLead.filing'), ' ', link);
    } else if (outcome.type === 'refused') {
      const { code, message } = outcome;
      this.fault(code in FAULTS ? `fileFault.${code}` : 'annotate.failed', FAULTS[code] === false ? '' : message);
    } else if (outcome.type === 'open' && outcome.open.question === 'template') {
      this.fault('annotate.whichTemplate');
    } else if (outcome.type === 'open') {
      const separators = outcome.open.candidates.map((each) => text(`separator.${each}`)).join(', ');
      this.#tell('notice warning', say('span', 'annotate.whichSeparator', { separators }));
    } else {
      const { labelled, halfLabelled: half, total, content, format } = outcome;
      const halves = half > 0 ? [' · ', say('span', 'annotate.halfLabelled', { half })] : [];
      this.#tell('', say('strong', 'annotate.labelled', { labelled, total }), ...halves);
      this.#results.append(element('div', ...report(outcome, { lang, outline })));
      const link = { href: URL.createObjectURL(content), download: savedName(name, format, lang) };
      Object.assign(this.#save, link, { hidden: labelled + half === 0 });
    }
  }

  /** Whatever stood there goes, so that no earlier result can be saved by mistake. */
  #tell(className: string, ...content: Content[]): void {
    this.#step = undefined;
    this.#status.className = className;
    this.#status.replaceChildren(element('span', ...content));
    this.#progress.hidden = true;
    this.#save.hidden = true;
    URL.revokeObjectURL(this.#save.href);
    this.#results.replaceChildren();
  }
}
