import { allOption, examples, field, languageOptions, needsScript, type Sample } from '../html/forms.js';
import { h, say } from '../html/h.js';
import { type Page, searchBox } from '../html/layout.js';
import { periodField } from '../html/period.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';

const EXAMPLES: Sample[] = [
  ['S.02.01 C0010/R0030'],
  ['s0201 r30'],
  ['{S.02.01.02.01,r0100,c0010} = {r0110} + {r0120}'],
  ['latente steuern', 'de'],
  ['deferred tax assets', 'en'],
  ['riserve tecniche', 'it'],
  ['pārapdrošināšana', 'lv'],
  ['kontohaldur', 'et'],
];

export const searchPage = (atlas: Atlas): Page => ({
  title: { key: 'search.title' },
  ownSearch: true,
  body: h('.narrow-page', [
    say('h1', 'search.title'),
    needsScript(),
    h('form#search-form.needs-script', { role: 'search', action: '/search.html' }, [
      searchBox(),
      h('.filters', [
        field('switch.language', 'lang', [allOption(), ...languageOptions(atlas.languages)]),
        field('switch.act', 'act', [
          allOption(),
          ...atlas.acts.map((act) => h('option', { value: act.id }, actNumber(act))),
        ]),
        field('column.template', 'template', [
          allOption(),
          ...atlas.templateCodes.map((template) => h('option', template)),
        ]),
        periodField(atlas),
      ]),
    ]),
    h('p#status.hint', { role: 'status' }),
    h('ol#results.hits'),
    h('#help.needs-script', [
      say('p', 'search.help'),
      say('p', 'explain.help'),
      examples('/search.html', 'q', EXAMPLES),
    ]),
  ]),
});
