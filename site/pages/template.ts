import type { CatalogueRecord } from '../../src/catalogue/types.js';
import { actNotice } from '../html/act-notice.js';
import { amendmentEntry } from '../html/amendment.js';
import { flagNotes, repairNotes } from '../html/entry.js';
import { h, t } from '../html/h.js';
import { historyNotes } from '../html/history.js';
import type { Page } from '../html/layout.js';
import { joinParts, type Part, section, unlisted } from '../html/outline.js';
import { actName, joined, language, notice, withContents, wordsOrGap } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import { ofKind, type TemplateText, type TemplateTextKey } from '../model/template-text.js';
import { actNumber } from '../names.js';
import { editionPath } from '../paths.js';
import { instructionParts, referredToBy } from '../template/instructions.js';
import { switches } from '../template/switches.js';
import { printedVariants } from '../template/variants.js';

/** The points by which this act changes the template, or those by which later acts change it as a whole. */
function amendmentsPart(atlas: Atlas, templateText: TemplateText, heading?: CatalogueRecord): Part {
  const points = ofKind(templateText.records, 'amendment').map((point) =>
    amendmentEntry(atlas, point, { page: templateText }),
  );
  return section('amendments', t('edition.amendments'), unlisted(heading && historyNotes(atlas, heading), ...points));
}

/** A template in one act, language and scope: its grids, then its remarks and instructions. */
export function templatePage(atlas: Atlas, key: TemplateTextKey): Page {
  const templateText = atlas.templateText(key);
  const act = atlas.act(key.act);
  const isAmending = !atlas.isWhole(key);
  const heading = templateText.records.find(({ kind, template }) => kind === 'template' && template === key.template);
  const title = heading?.label || key.title;
  const instructions = instructionParts(atlas, templateText);
  const referrers = referredToBy(atlas, templateText, key.path);
  const below = joinParts(instructions, amendmentsPart(atlas, templateText, heading));
  const hasGrid = templateText.variants.length > 0;
  const lacking = (gap: string) => (isAmending ? undefined : notice('info', t(gap)));
  const jump = hasGrid && instructions.content.length > 0 ? h('a', { href: '#text' }, t('template.toText')) : undefined;
  const amended =
    heading?.history && h('a', { href: '#amendments' }, t('template.amended', { count: heading.history.length }));
  const name = title || !isAmending ? wordsOrGap(title, key.lang, 'gap.title') : undefined;
  const about = [h('span#act', actName(act)), key.scope && t(`scope.${key.scope}`), jump, amended];
  return {
    title: { words: `${key.template} ${title} (${actNumber(act)}, ${key.lang})`, lang: key.lang },
    section: 'templates',
    script: 'act',
    trail: [h('a', { href: `/${editionPath(key)}` }, actNumber(act), ', ', language(key.lang)), key.template],
    body: [
      h('header.page-head', [
        h('h1', h('span.code#template', key.template), ' ', name),
        h('p.subtitle', joined(about, ' · ')),
        heading && repairNotes(heading),
      ]),
      actNotice(atlas, act, key.lang, key.template),
      heading && flagNotes(heading),
      switches(atlas, key),
      hasGrid ? printedVariants(atlas, templateText) : lacking('grid.none'),
      instructions.content.length === 0 ? lacking('template.noInstructions') : undefined,
      below.content.length > 0 ? withContents({ ...below, content: [...below.content, referrers] }) : referrers,
    ],
  };
}
