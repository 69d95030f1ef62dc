import { filingName } from '../../src/catalogue/checklist/filings.js';
import { type ChecklistItem, itemsFor } from '../../src/catalogue/checklist/items.js';
import { checklistSheets } from '../../src/catalogue/checklist/sheets.js';
import type { ChecklistData } from '../pages/changes.js';
import { bindForm } from './address.js';
import type { Tasks } from './annotate/worker.js';
import { checklistView, linkTo } from './checklist-view.js';
import { all, byId, field, one, saveAs } from './dom.js';
import { loadJson } from './load.js';
import { text } from './strings.js';
import { latestOnly } from './tasks.js';
import { WorkerClient } from './worker-client.js';

export function startChangesPage(form: HTMLFormElement): void {
  const [view, status, save] = [byId('checklist'), byId('status'), byId<HTMLButtonElement>('save')];
  const [filing, templates] = [field('entryPoint'), field('template')];
  // The script that writes annotated files writes this one too, and is loaded only on a click.
  const writer = new WorkerClient<Tasks>('annotate');
  const fail = (): void => status.replaceChildren(text('changes.failed'));
  let shown: ChecklistItem[] = [];

  const show = ({ items, filings, variants }: ChecklistData): void => {
    for (const each of filings) one(`[value="${each.code}"]`, filing)?.replaceChildren(filingName(each, { text }));
    const codes = templates.value
      .toUpperCase()
      .split(/[\s,;]+/)
      .filter(Boolean);
    const unknown = codes.filter(
      (code) => !/\d\.\d\d$/.test(code) || !variants.some((variant) => `${variant}.`.startsWith(`${code}.`)),
    );
    shown = unknown.length > 0 ? [] : itemsFor(items, filing.value, codes);
    save.disabled = shown.length === 0;
    view.replaceChildren(...checklistView(shown));
    if (unknown.length > 0) status.textContent = text('changes.unknown', { codes: unknown.join(', ') });
    else status.textContent = shown.length > 0 ? text('search.count', { count: shown.length }) : text('changes.none');
  };
  const update = latestOnly((lang: string) =>
    loadJson<ChecklistData>(`changes/${form.dataset.to}/${lang}`).then(show, fail),
  );

  const saveWorkbook = async (): Promise<void> => {
    const about = [...all('.about'), ...filing.selectedOptions].map(({ textContent }) => textContent ?? '');
    const bytes = await writer.run('workbook', checklistSheets(shown, [...about, templates.value], { text }, linkTo));
    saveAs(`qrt-atlas-changes-${filing.value || form.dataset.to}.xlsx`, new Blob([bytes as BlobPart]));
  };
  save.disabled = true;
  save.addEventListener('click', () => saveWorkbook().catch(fail));
  document.addEventListener('interfacechange', () => update(document.documentElement.lang));
  bindForm(form, () => update(document.documentElement.lang));
}
