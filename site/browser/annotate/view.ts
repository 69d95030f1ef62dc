// What the page shows below its form.
import type { Outline } from '../../payloads.js';
import { byId, element, siteUrl } from '../dom.js';
import { say, text } from '../strings.js';
import { report } from './report.js';
import { tell, warn } from './status.js';
import type { Outcome } from './worker.js';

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

/** So that no earlier result can be saved by mistake. */
export function clearOutcome(): void {
  const save = byId<HTMLAnchorElement>('save');
  save.hidden = true;
  URL.revokeObjectURL(save.href);
  byId('results').replaceChildren();
}

function showRefusal(code: string, message: string): void {
  const filing = element('a', { href: siteUrl('filing.html') }, say('span', 'filing.title'));
  if (code === 'is-filing') tell('notice info', say('span', 'taskLead.filing'), ' ', filing);
  else warn(code in FAULTS ? `fileFault.${code}` : 'annotate.failed', FAULTS[code] === false ? '' : message);
}

export function showOutcome(outcome: Outcome, name: string, lang: string, outline: Outline): void {
  clearOutcome();
  if (outcome.type === 'refused') showRefusal(outcome.code, outcome.message);
  else if (outcome.type === 'labelled') {
    const { labelled, halfLabelled: half, total, content, format } = outcome;
    const halves = half > 0 && [' · ', say('span', 'annotate.halfLabelled', { half })];
    tell('', say('strong', 'annotate.labelled', { labelled, total }), halves);
    byId('results').append(element('div', report(outcome, { lang, outline })));
    const link = { href: URL.createObjectURL(content), download: savedName(name, format, lang) };
    Object.assign(byId('save'), link, { hidden: labelled + half === 0 });
  } else if (outcome.open.question === 'template') warn('annotate.whichTemplate');
  else {
    const separators = outcome.open.candidates.map((each) => text(`separator.${each}`)).join(', ');
    tell('notice warning', say('span', 'annotate.whichSeparator', { separators }));
  }
}
