import { all, around, one, siteUrl } from './dom.js';
import { text } from './strings.js';

const CONFIRMATION_MS = 2000;

const wordsOf = (part?: Element | null): string => part?.textContent?.trim() ?? '';

/** Act, place, cell, label and permanent link of the entry around a button. In the panel it is the chosen cell's. */
function citationAt(button: HTMLElement): string {
  const panel = button.closest<HTMLElement>('#panel');
  const entry = button.closest('.entry, .variant, tr[id]');
  const cell = panel?.dataset.cell;
  const section = button.closest('section');
  const act = section?.dataset.act ?? wordsOf(one('#act') ?? one('.act-name', section ?? document));
  const place = wordsOf(one('.place', button.parentElement ?? document));
  const name = cell ?? wordsOf(entry && one('.code', entry));
  const labels = entry ? [one('.entry-head .label [lang], h3 [lang]', entry)] : all('.axes .label', panel ?? document);
  const label = labels.map(wordsOf).filter(Boolean).join(' / ');
  const cited = section?.dataset.cited;
  const url = cited
    ? siteUrl(cited.slice(1))
    : new URL(location.pathname + (entry?.id ? `#${entry.id}` : ''), location.href);
  return `${[act, place, place.endsWith(name) ? '' : name].filter(Boolean).join(', ')}${label && `: ${label}`}. ${url}`;
}

/** The clipboard is closed to pages on plain HTTP, as on many intranets; the older command still works there. */
async function copy(words: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(words);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', words);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true });
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}

export function startCitations(): void {
  document.addEventListener('click', async (event) => {
    const button = around(event, 'button.cite');
    if (!button) return;
    const citation = citationAt(button);
    if (!(await copy(citation))) return void prompt(text('entry.cite'), citation);
    button.setAttribute('aria-live', 'polite');
    button.textContent = text('entry.copied');
    setTimeout(() => {
      button.textContent = text('entry.cite');
    }, CONFIRMATION_MS);
  });
}
