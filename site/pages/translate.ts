import { withEnglish } from '../../src/catalogue/translate/languages.js';
import { gradeLegend } from '../compare/grades.js';
import { allOption, examples, field, languageOptions, needsScript, type Sample, termInput } from '../html/forms.js';
import { h, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';

const EXAMPLES: Sample[] = [
  ['best estimate', 'en'],
  ['Latente Steueransprüche', 'de'],
  ['Margine di rischio', 'it'],
  ['Nemateriālie aktīvi', 'lv'],
  ['Kontohalduri kood', 'et'],
];

export const translatePage = (atlas: Atlas): Page =>
  titledPage('.wide-page', 'translate.title', [
    h('p.subtitle', [t('translate.lead'), ' ', h('a', { href: '/glossary.html', ...says('downloads.glossary') })]),
    needsScript(),
    h('form#translate-form.needs-script', [
      termInput('term', 'translate.term'),
      h('.filters', [
        field('translate.from', 'from', [
          allOption('translate.detect'),
          ...languageOptions(withEnglish(atlas.languages)),
        ]),
        field('translate.to', 'to', [allOption(), ...languageOptions(withEnglish(atlas.languages))]),
      ]),
    ]),
    h('p#status.hint', { role: 'status' }),
    h('#results'),
    h('#help.needs-script', examples('/translate.html', 'term', EXAMPLES)),
    gradeLegend('concept'),
    h('p', h('a', { href: '/downloads.html#translators', ...says('translate.downloads') })),
  ]);
