import { formLanguages } from '../form/summary.js';
import { field, languageOptions, needsScript } from '../html/forms.js';
import { cellPanel } from '../html/grid.js';
import { h, say, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { notice } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { dropZone } from './annotate.js';

export const filingPage = (atlas: Atlas): Page => ({
  title: { key: 'filing.title' },
  script: 'filing',
  body: h('#filing.filing', [
    say('h1', 'filing.title'),
    say('p.subtitle', 'filing.lead'),
    notice('info', say('strong', 'annotate.stays'), ' ', t('annotate.private')),
    needsScript(),
    h('.needs-script', [dropZone('filing.drop', '.xbrl,.xml,.zip')]),
    h('.outcome', [
      h('div#status', { role: 'status' }),
      h('progress#progress', { hidden: true, ariaLabelledBy: 'status' }),
    ]),
    h('#opened', { hidden: true }, [
      h('#about'),
      h('.filters', [
        field('annotate.template', 'variant', []),
        field('filing.sheet', 'sheet', []),
        field('filing.records', 'records', []),
        field('switch.language', 'lang', languageOptions(formLanguages(atlas))),
        h('button#save.button', { type: 'button', ...says('filing.save') }),
      ]),
      h('section.workspace#form', [say('h2.unseen', 'grid.title'), h('.grids'), cellPanel()]),
    ]),
  ]),
});
