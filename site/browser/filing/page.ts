import { markedText } from '../../../src/filing/names.js';
import { familyOf } from '../../../src/model/template.js';
import { type FormSummary, type Period, summaryPayload } from '../../form/data.js';
import { placePath } from '../../place.js';
import { onFiles } from '../annotate/drop.js';
import { showProgress, tell, warn } from '../annotate/status.js';
import { checklistView } from '../checklist-view.js';
import { around, byId, choose, element, field, offer, one, saveAs, siteUrl } from '../dom.js';
import { draw } from '../draw.js';
import type { ShownForm } from '../form-load.js';
import { loadJson } from '../load.js';
import { explainCell } from '../panel.js';
import { readingLanguage } from '../preferences.js';
import { say } from '../strings.js';
import { WorkerClient } from '../worker-client.js';
import { Workspace } from '../workspace.js';
import { filledForm, reportView } from './view.js';
import type { Described, Tasks } from './worker.js';

const chosen = (name: string): number => Math.max(field(name).selectedIndex, 0);

/** Keeps the choice where it can. */
function offerNumbered(name: string, choices: string[]): void {
  const options = choices.map((words, index) => new Option(words, String(index)));
  offer(field(name), options);
}

export function startFilingPage(root: HTMLElement): void {
  const worker = new WorkerClient<Tasks>('filing-worker', showProgress);
  let [name, files] = ['', 0];
  let filing: Described | undefined;
  let shown: ShownForm | undefined;
  let queue = Promise.resolve();

  /** One step at a time, with its progress. A new file drops the steps of the old, and what they have to show. */
  function run(status: string | undefined, step: () => Promise<void>): void {
    const file = files;
    queue = queue.then(async () => {
      if (file !== files) return;
      if (status) showProgress(status);
      const error = await step().catch((caught: Error) => caught);
      if (file !== files) return;
      if (error)
        return tell(
          'notice warning',
          say('strong', 'filing.refused'),
          ' ',
          element('span', { lang: 'en' }, error.message),
        );
      byId('opened').hidden = false;
      tell();
    });
  }

  const workspace = new Workspace(byId('form'), (cell) => {
    const code = cell?.dataset.cell ?? cell?.textContent ?? '';
    const table = shown?.variant.tables.find((each) => cell?.closest(`[data-table="${each.code}"]`));
    // A record's number, and a key that the forms do not know, have no instruction.
    if (shown && table && /^[A-Z]+\d{4}/.test(code))
      explainCell(shown, { ...shown.place, table: table.code, cell: code }, table);
  });

  async function showForm(): Promise<void> {
    const { variant, labels } = filing?.variants[chosen('variant')] ?? {};
    byId('form').hidden = !variant;
    if (!filing || !variant || !labels) return;
    const [{ taxonomy, entryPoint, values }, template, lang] = [filing, familyOf(variant.code), field('lang').value];
    const [summary, { choices, pages, grids }] = await Promise.all([
      loadJson<FormSummary>(summaryPayload(template)),
      worker.run('grids', chosen('variant'), chosen('sheet'), chosen('records')),
    ]);
    const period = summary.periods.find(({ version }) => version === taxonomy) as Period;
    const { scopes = [], filings = [] } = period.variants.find(({ code }) => code === variant.code) ?? {};
    const filer = filings.find(({ code }) => code === entryPoint)?.filer;
    const scope = scopes.find((each) => each === filer) ?? scopes[0];
    const place = { template, variant: variant.code, lang, scope, taxonomy };
    shown = { summary, period, variant, labels, lang, scope, place };
    offerNumbered('sheet', choices);
    offerNumbered('records', pages);
    workspace.clear();
    draw(one('.grids') as HTMLElement, filledForm(shown, { values }, grids));
    workspace.enter();
  }

  async function describe(): Promise<void> {
    filing = await worker.run('describe', field('lang').value, document.documentElement.lang);
    const { checklist, variants } = filing;
    const about = draw(byId('about'), reportView(filing));
    const title = element('summary', say('span', 'filing.checklist'), ` (${checklist?.length})`);
    if (checklist)
      about.append(element('details.listing', title, say('p', 'filing.checklistLead'), checklistView(checklist)));
    const names = variants.map(({ variant, labels }) => `${variant.code} ${markedText(labels, labels.title)}`);
    offerNumbered('variant', names);
    await showForm();
  }

  choose(field('lang'), readingLanguage());
  onFiles((file, second) => {
    name = file.name.replace(/\.\w+$/, '');
    filing = undefined;
    byId('opened').hidden = true;
    files++;
    worker.stop();
    for (const list of ['variant', 'sheet', 'records']) offerNumbered(list, []);
    if (second) warn('annotate.oneFile');
    else run('filing.reading', () => worker.run('open', file).then(describe));
  });
  root.addEventListener('change', ({ target }) => {
    if (!filing || !(target instanceof HTMLSelectElement)) return;
    if (target === field('variant')) offerNumbered('sheet', []);
    if (target === field('variant') || target === field('sheet')) offerNumbered('records', []);
    run(undefined, target === field('lang') ? describe : showForm);
  });
  document.addEventListener('interfacechange', () => filing && run(undefined, describe));
  const save = async (): Promise<void> => saveAs(`${name}.${field('lang').value}.xlsx`, await worker.run('workbook'));
  byId('save').addEventListener('click', () => run('filing.writing', save));
  // To leave the page would close the filing.
  root.addEventListener('click', (event) => {
    const link = around<HTMLAnchorElement>(event, 'a[href]');
    if (!link || link.closest('.grid')) return;
    if (shown && link.getAttribute('href')?.startsWith('#')) link.href = siteUrl(placePath(shown.place)) + link.hash;
    link.target = '_blank';
  });
}
