import type { Form } from '../../src/model/form.js';
import { comparable, compareHref } from '../compare/choice.js';
import type { FormSummary, Period, VariantSummary } from '../form/data.js';
import { formHistory } from '../form/history.js';
import { formSummary, labelsOf, variantsOf } from '../form/summary.js';
import { formVariant } from '../form/variant.js';
import { filingNames } from '../html/form-parts.js';
import { field } from '../html/forms.js';
import { cellPanel } from '../html/grid.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { dataTable, joined, language, notice, pinnedBar, standingBadge, wordsOrGap } from '../html/parts.js';
import { onlyFor, periodField } from '../html/period.js';
import { taxonomyBadge, topicGroupOf, topicName } from '../html/topics.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { placeHref } from '../place.js';
import { hasTopic } from '../topics.js';

/** Every text of the template, each a link to the page that has it whole. */
function textList(atlas: Atlas, template: string): Child {
  const keys = atlas.textsOf(template);
  const rows = keys.map((key) => {
    const act = atlas.act(key.act);
    const title = atlas.isWhole(key)
      ? wordsOrGap(key.title, key.lang, 'gap.title')
      : say('span.gap', 'switch.fragment');
    return h('tr', [
      h('th', { scope: 'row' }, language(key.lang)),
      h('td', h('a', { href: `/${key.path}` }, joined([actNumber(act), key.scope && t(`scope.${key.scope}`)], ' · '))),
      h('td', title, ' ', standingBadge(act)),
    ]);
  });
  const [first] = comparable(atlas, template);
  const compare = first && compareHref(atlas, first);
  return rows.length > 0
    ? h('section', [
        say('h2#texts', 'form.texts'),
        dataTable('', ['switch.language', 'switch.act', 'column.title'], rows),
        compare && h('p', h('a.button', { href: compare }, t('compare.link'))),
      ])
    : undefined;
}

function whoFiles({ periods }: FormSummary): Child {
  const row = ({ code, filings }: VariantSummary): Element =>
    h('tr', [
      h('th.code', { scope: 'row' }, h('a', { href: placeHref({ template: code }), dataVariant: code }, code)),
      h('td', filingNames(filings)),
    ]);
  const tables = periods.map((period) => {
    const rows = period.variants.map(row);
    const table = dataTable('', [t('switch.variant'), t('column.who')], rows);
    return h('div', onlyFor([period]), rows.length > 0 ? table : say('p.gap', 'form.nobodyFiles'));
  });
  return h('section', say('h2#filers', 'form.whoFiles'), tables);
}

function formBody(atlas: Atlas, form: Form, lang: string): Child[] {
  const summary = formSummary(atlas, form.template);
  const [variant] = variantsOf(form);
  const period = summary.periods.find(({ version }) => version === form.taxonomy) as Period;
  const labels = variant && labelsOf(atlas, variant, form.taxonomy, lang);
  const hasRemarks = atlas.catalogue.records({ template: form.template, kind: 'remarks' }).length > 0;
  return [
    h('section.workspace#form', { dataSummary: JSON.stringify(summary) }, [
      say('h2.unseen', 'grid.title'),
      // A browser that runs scripts skips this markup, and draws the form in its reader's language.
      h('.grids', h('noscript', [labels && formVariant({ summary, period, variant, labels, lang })])),
      cellPanel(),
    ]),
    h('.about', [
      hasRemarks
        ? h('details.listing.needs-script#remarks', say('summary', 'template.remarks'), h('.reading'))
        : undefined,
      h('div', onlyFor([period]), formHistory(atlas, form)),
      h('.side-by-side', [whoFiles(summary), textList(atlas, form.template)]),
      h('p.hint', { lang: 'en' }, atlas.catalogue.forms.taxonomy(form.taxonomy)?.credit),
    ]),
  ];
}

/** The one page of a template: its form in every language and period. `lang` is for readers without JavaScript. */
export function formPage(atlas: Atlas, template: string, lang: string): Page {
  const { forms } = atlas.catalogue;
  const [form] = forms.formsOf(template);
  const today = forms.taxonomy();
  const choices = [
    periodField(atlas),
    field('switch.variant', 'variant', []),
    field('switch.language', 'lang', []),
    field('switch.scope', 'scope', []),
  ];
  const group = topicGroupOf(template);
  return {
    title: hasTopic(template) ? { key: `topic.${template}`, after: ` (${template})` } : { words: template, lang },
    section: 'templates',
    script: 'form',
    trail: [
      h('a', { href: `/index.html#${group}` }, t(`topic.${group}`)),
      hasTopic(template) ? [template, ' · ', t('form.unofficial')] : template,
    ],
    body: [
      pinnedBar(
        [h('h1', h('span.code', template), ' ', topicName(atlas, template)), taxonomyBadge(atlas, template)],
        form && h('form#form-choices.needs-script', { autoComplete: 'off' }, choices),
      ),
      form
        ? formBody(atlas, form, lang)
        : [
            today && notice('warning', t('form.notInTaxonomy', { version: today.version })),
            h('.about', [textList(atlas, template)]),
          ],
    ],
  };
}
