import { markedText } from '../../../src/filing/names.js';
import { familyOf } from '../../../src/model/template.js';
import { type FormSummary, type Period, summaryPayload } from '../../form/data.js';
import { markedWords } from '../../form/marks.js';
import { gridScroller } from '../../html/grid.js';
import { type Child, h, say, t } from '../../html/h.js';
import { notice } from '../../html/parts.js';
import { placePath } from '../../place.js';
import { onFiles } from '../annotate/drop.js';
import { checklistView } from '../checklist-view.js';
import { around, byId, choose, element, field, offer, one, saveAs, siteUrl } from '../dom.js';
import { draw } from '../draw.js';
import type { ShownForm } from '../form-load.js';
import { loadJson } from '../load.js';
import { explainCell } from '../panel.js';
import { readingLanguage } from '../preferences.js';
import { WorkerClient } from '../worker-client.js';
import { Workspace } from '../workspace.js';
import { filledTable, reportView } from './view.js';
import type { Described, Tasks } from './worker.js';

const chosen = (name: string): number => Math.max(field(name).selectedIndex, 0);

/** Keeps the choice where it can. */
function offerNumbered(name: string, choices: string[]): void {
  const options = choices.map((words, index) => new Option(words, String(index)));
  offer(field(name), options);
}

const refusal = ({ message }: Error): Child =>
  notice('warning', say('strong', 'filing.refused'), ' ', h('span', { lang: 'en' }, message));

export function startFilingPage(root: HTMLElement): void {
  const progress = byId<HTMLProgressElement>('progress');
  const worker = new WorkerClient<Tasks, number>('filing-worker', (share) =>
    progress.setAttribute('value', `${share}`),
  );
  let [name, files] = ['', 0];
  let filing: Described | undefined;
  let shown: ShownForm | undefined;
  let queue = Promise.resolve();

  function tell(status?: Child, isBusy = false): void {
    draw(byId('status'), status);
    progress.hidden = !isBusy;
    progress.removeAttribute('value');
  }

  /** One step at a time, with its progress. A new file drops the steps of the old, and what they have to show. */
  function run(status: string | undefined, step: () => Promise<void>): void {
    const file = files;
    queue = queue.then(async () => {
      if (file !== files) return;
      if (status) tell(t(status), true);
      const error = await step().catch((caught: Error) => caught);
      if (file !== files) return;
      if (!error) byId('opened').hidden = false;
      tell(error ? refusal(error) : undefined);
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
    const form: ShownForm = { summary, period, variant, labels, lang, scope, place };
    shown = form;
    offerNumbered('sheet', choices);
    offerNumbered('records', pages);
    workspace.clear();
    const head = h('.variant-head', h('h3', h('span.code', variant.code), ' ', markedWords(labels, labels.title)));
    const tables = grids.map((grid) => filledTable(form, { values }, grid));
    const content = [head, say('p.hint', 'explain.working'), gridScroller(variant.code, tables)];
    draw(one('.grids') as HTMLElement, h('section.variant', content));
    workspace.enter();
  }

  async function describe(): Promise<void> {
    filing = await worker.run('describe', field('lang').value, document.documentElement.lang);
    const { checklist, variants } = filing;
    const about = draw(byId('about'), reportView(filing));
    const title = draw(element('summary'), t('filing.checklist'), ` (${checklist?.length})`);
    if (checklist)
      about.append(
        element('details.listing', title, draw(element('p'), t('filing.checklistLead')), checklistView(checklist)),
      );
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
    if (second) tell(t('annotate.oneFile'));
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
