import { CODE_PAGES } from '../../src/formats/code-pages.js';
import { SEPARATORS } from '../../src/formats/csv/separator.js';
import { SCOPES } from '../../src/model/scope.js';
import { distinct } from '../../src/util/distinct.js';
import { allOption, field, label, languageOptions, namedOptions, needsScript, plainOptions } from '../html/forms.js';
import { type Element, h, say, says, t } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { notice } from '../html/parts.js';
import { titledPage } from '../html/titled-page.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';

export const dropZone = (hint: string, accept: string): Element =>
  h('label.drop-zone', [
    h('input#file.unseen', { type: 'file', accept }),
    say('span.drop-hint', hint),
    ' ',
    say('span.button', 'annotate.choose'),
    ' ',
    h('strong#file-name'),
  ]);

const checkbox = (name: string, key: string): Element =>
  h('.field', h('input', { id: `field-${name}`, type: 'checkbox', name }), label(key, name));

const languagesOf = ({ editions, catalogue }: Atlas): string[] =>
  distinct([...editions.map(({ lang }) => lang), ...catalogue.names.languages()]);

const labelChoices = (atlas: Atlas): Element =>
  h('.filters', [
    field('annotate.language', 'lang', languageOptions(languagesOf(atlas))),
    field('switch.scope', 'scope', [allOption(), ...namedOptions('scope', SCOPES)]),
    field('switch.act', 'act', [
      allOption('annotate.automatic'),
      ...atlas.acts.map((act) => h('option', { value: act.id }, actNumber(act))),
    ]),
    checkbox('instructions', 'annotate.instructions'),
    checkbox('official', 'annotate.official'),
  ]);

/** The script shows those that a file leaves open. */
const fileChoices = (): Element =>
  h('#file-choices.filters', { hidden: true }, [
    field('annotate.template', 'template', []),
    field('switch.variant', 'variant', []),
    field('annotate.separator', 'separator', [
      allOption('annotate.automatic'),
      ...namedOptions('separator', Object.keys(SEPARATORS)),
    ]),
    field('annotate.encoding', 'encoding', [allOption('annotate.automatic'), ...plainOptions(CODE_PAGES)]),
  ]);

export const annotatePage = (atlas: Atlas): Page =>
  titledPage('.wide-page.annotate', 'annotate.title', [
    say('p.subtitle', 'annotate.lead'),
    notice('info', say('strong', 'annotate.stays'), ' ', t('annotate.private')),
    needsScript(),
    h('form#annotate-form.needs-script', { autoComplete: 'off' }, [
      dropZone('annotate.drop', '.csv,.tsv,.txt,.xlsx,.xlsm'),
      labelChoices(atlas),
      fileChoices(),
    ]),
    h('.outcome', [
      h('p#status', { role: 'status' }),
      h('progress#progress', { hidden: true, ariaLabelledBy: 'status' }),
      h('a#save.button', { hidden: true, ...says('annotate.save') }),
    ]),
    h('#results'),
  ]);
