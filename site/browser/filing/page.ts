import { markedText } from '../../../src/filing/names.js';
import { familyOf } from '../../../src/model/template.js';
import { type FormSummary, type Period, summaryPayload } from '../../form/data.js';
import { markedWords } from '../../form/marks.js';
import { gridScroller } from '../../html/grid.js';
import { h, say, t } from '../../html/h.js';
import { notice } from '../../html/parts.js';
import { placePath } from '../../place.js';
import { onFiles } from '../annotate/drop.js';
import { checklistView } from '../checklist-view.js';
import { around, element, one, siteUrl } from '../dom.js';
import { draw } from '../draw.js';
import type { ShownForm } from '../form-load.js';
import { loadJson, loadPayload } from '../load.js';
import { explainCell } from '../panel.js';
import { readingLanguage } from '../preferences.js';
import { WorkerClient } from '../worker-client.js';
import { Workspace } from '../workspace.js';
import { filledTable, reportView } from './view.js';
import type { Described, Tasks } from './worker.js';

const part = <Found extends HTMLElement>(id: string): Found => one<Found>(`#${id}`) as Found;
const select = (name: string): HTMLSelectElement => part(`field-${name}`);
const chosen = (name: string): number => Math.max(select(name).selectedIndex, 0);

/** Keeps the choice where it can. A list with nothing to choose from is hidden. */
function offer(name: string, options: string[]): void {
  const [list, at] = [select(name), chosen(name)];
  list.replaceChildren(...options.map((words, index) => new Option(words, String(index), false, index === at)));
  list.closest('.field')?.toggleAttribute('hidden', options.length < 2);
}

export function startFilingPage(root: HTMLElement): void {
  const progress = part<HTMLProgressElement>('progress');
  const worker = new WorkerClient<Tasks, number>('filing-worker', {
    onNews: (share) => progress.setAttribute('value', String(share)),
  });
  let [name, files] = ['', 0];
  let filing: Described | undefined;
  let shown: ShownForm | undefined;
  let queue = Promise.resolve();

  /** One step at a time, with its progress. A new file drops the steps of the old. */
  function run(status: string | undefined, step: () => Promise<void>): void {
    const file = files;
    const setStatus = (key?: string): void => {
      draw(part('status'), key && t(key));
      progress.hidden = !key;
      progress.removeAttribute('value');
    };
    queue = queue.then(async () => {
      if (file !== files) return;
      setStatus(status);
      const error = await step().catch((caught: Error) => caught);
      setStatus();
      if (error && file === files)
        draw(
          part('status'),
          notice('warning', say('strong', 'filing.refused'), ' ', h('span', { lang: 'en' }, error.message)),
        );
    });
  }

  const workspace = new Workspace(part('form'), (cell) => {
    const code = cell?.dataset.cell ?? cell?.dataset.code ?? '';
    const table = shown?.variant.tables.find(
      (each) => each.code === cell?.closest<HTMLElement>('[data-table]')?.dataset.table,
    );
    // A record's number, and a key that the forms do not know, have no instruction.
    if (shown && table && /^[A-Z]+\d{4}/.test(code))
      explainCell(shown, { ...shown.place, table: table.code, cell: code }, table);
  });

  async function showForm(): Promise<void> {
    const { variant, labels } = filing?.variants[chosen('variant')] ?? {};
    part('form').hidden = !variant;
    if (!filing || !variant || !labels) return;
    const [{ taxonomy, entryPoint, values }, template, lang] = [filing, familyOf(variant.code), select('lang').value];
    const [summary, { choices, pages, grids }] = await Promise.all([
      loadJson<FormSummary>(summaryPayload(template)),
      worker.run('grids', chosen('variant'), chosen('sheet'), chosen('records')),
    ]);
    const period = summary.periods.find(({ version }) => version === taxonomy) as Period;
    const { scopes = [], filings = [] } = period.variants.find(({ code }) => code === variant.code) ?? {};
    const filer = filings.find(({ code }) => code === entryPoint)?.filer;
    const scope = scopes.find((each) => each === filer) ?? scopes[0];
    const form: ShownForm = {
      summary,
      period,
      variant,
      labels,
      lang,
      scope,
      place: { template, variant: variant.code, lang, scope, taxonomy },
    };
    shown = form;
    offer('sheet', choices);
    offer('records', pages);
    workspace.clear();
    const tables = gridScroller(
      variant.code,
      grids.map((grid) => filledTable(form, { values }, grid)),
    );
    draw(
      one('.grids') as HTMLElement,
      h('section.variant', [
        h('.variant-head', h('h3', h('span.code', variant.code), ' ', markedWords(labels, labels.title))),
        say('p.hint', 'explain.working'),
        tables,
      ]),
    );
    workspace.enter();
  }

  async function describe(): Promise<void> {
    const { lang } = document.documentElement;
    filing = await worker.run('describe', select('lang').value, lang, await loadPayload(`locales/${lang}`));
    const { checklist, variants } = filing;
    const about = draw(part('about'), reportView(filing));
    const title = draw(element('summary'), t('filing.checklist'), ` (${checklist?.length})`);
    if (checklist)
      about.append(
        element('details.listing', title, draw(element('p'), t('filing.checklistLead')), checklistView(checklist)),
      );
    offer(
      'variant',
      variants.map(({ variant, labels }) => `${variant.code} ${markedText(labels, labels.title)}`),
    );
    await showForm();
    part('opened').hidden = false;
  }

  onFiles(part('file'), ([file, second]) => {
    if (!file) return;
    [name, filing, part('opened').hidden, part('file-name').textContent] = [
      file.name,
      undefined,
      true,
      second ? '' : file.name,
    ];
    files++;
    worker.stop();
    for (const list of ['variant', 'sheet', 'records']) offer(list, []);
    if (second) draw(part('status'), t('annotate.oneFile'));
    else run('filing.reading', () => worker.run('open', file).then(describe));
  });
  root.addEventListener('change', ({ target }) => {
    if (!filing || !(target instanceof HTMLSelectElement)) return;
    if (target === select('variant')) offer('sheet', []);
    if (target === select('variant') || target === select('sheet')) offer('records', []);
    run(undefined, target === select('lang') ? describe : showForm);
  });
  document.addEventListener('interfacechange', () => filing && run(undefined, describe));
  part('save').addEventListener('click', () =>
    run('filing.writing', async () => {
      const href = URL.createObjectURL(await worker.run('workbook'));
      element('a', { href, download: `${name.replace(/\.\w+$/, '')}.${select('lang').value}.xlsx` }).click();
    }),
  );
  // To leave the page would close the filing.
  root.addEventListener('click', (event) => {
    const link = around<HTMLAnchorElement>(event, 'a[href]');
    if (!link || link.closest('.grid')) return;
    if (shown && link.getAttribute('href')?.startsWith('#')) link.href = siteUrl(placePath(shown.place)) + link.hash;
    link.target = '_blank';
  });
  if ([...select('lang').options].some(({ value }) => value === readingLanguage()))
    select('lang').value = readingLanguage();
}
