import { actNotice } from '../html/act-notice.js';
import { flagNotes, repairNotes } from '../html/entry.js';
import { h } from '../html/h.js';
import type { Page } from '../html/layout.js';
import { joinParts } from '../html/outline.js';
import { actName, joined, language, notice, withContents, wordsOrGap } from '../html/parts.js';
import { t } from '../html/strings.js';
import type { Atlas } from '../model/atlas.js';
import type { SheetKey } from '../model/sheet.js';
import { actNumber } from '../names.js';
import { editionPath } from '../paths.js';
import { instructionParts, referredToBy } from '../template/instructions.js';
import { switches } from '../template/switches.js';
import { workspace } from '../template/workspace.js';

/** A template in one act, language and scope: its grids, then its remarks and instructions. */
export function templatePage(atlas: Atlas, key: SheetKey): Page {
  const sheet = atlas.sheet(key);
  const act = atlas.act(key.act);
  const heading = sheet.records.find(({ kind, template }) => kind === 'template' && template === key.template);
  const title = heading?.label || key.title;
  const instructions = instructionParts(atlas, sheet);
  const referrers = referredToBy(atlas, sheet, key.path);
  return {
    title: `${key.template} ${title} (${actNumber(act)}, ${key.lang})`,
    section: 'templates',
    trail: [h('a', { href: `/${editionPath(key)}` }, [actNumber(act), ', ', language(key.lang)]), key.template],
    body: [
      h('header.page-head', [
        h('h1', [h('span.code#template', key.template), ' ', wordsOrGap(title, key.lang, 'gap.title')]),
        h('p.subtitle', ...joined([h('span#act', actName(act)), key.scope && t(`scope.${key.scope}`)], ' · ')),
      ]),
      actNotice(atlas, act, key.lang, key.template),
      heading && [...flagNotes(heading), repairNotes(heading)],
      switches(atlas, key),
      workspace(atlas, sheet),
      instructions.content.length > 0
        ? withContents(joinParts(instructions, { contents: [], content: [referrers] }))
        : notice('info', t('template.noInstructions')),
    ],
  };
}
