import { columnName, columnOf, comparable, usualColumns } from '../compare/choice.js';
import { columnTitle, comparison } from '../compare/view.js';
import { type Element, h, say, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import type { Atlas } from '../model/atlas.js';
import type { TemplateTextKey } from '../model/template-text.js';
import { actNumber } from '../names.js';
import { placeHref } from '../place.js';

/** A template in several languages, acts or scopes side by side. */
export function comparePage(atlas: Atlas, template: string): Page {
  const keys = comparable(atlas, template);
  const first = keys.find((key) => atlas.isWhole(key)) ?? (keys[0] as TemplateTextKey);
  const usual = usualColumns(atlas, first);
  const choice = (key: TemplateTextKey): Element =>
    h('label.choice', [
      h('input', { type: 'checkbox', value: columnName(key), checked: usual.includes(key) }),
      h('span', columnTitle({ ...key, actNumber: actNumber(atlas.act(key.act)) })),
    ]);
  return {
    title: { key: 'compare.link', after: ` ${template}` },
    section: 'templates',
    trail: [h('a', { href: placeHref({ template }) }, template), t('compare.link')],
    body: [
      h('header.page-head', h('h1', h('span.code', template), ' ', t('compare.title'))),
      h(
        'form#compare.needs-script',
        { dataTemplate: template, dataShown: usual.map(columnName).join(','), autoComplete: 'off' },
        [h('fieldset', say('legend', 'compare.choose'), keys.map(choice)), h('p#status', { role: 'status' })],
      ),
      h('label.toggle', h('input#only-differences', { type: 'checkbox' }), t('compare.onlyDifferences')),
      h('#comparison', comparison(usual.map((key) => columnOf(atlas, key)))),
    ],
  };
}
