import type { ActInfo } from '../../src/catalogue/types.js';
import { regulationUrl } from '../../src/model/eur-lex.js';
import type { Atlas } from '../model/atlas.js';
import { actNumber } from '../names.js';
import { editionPath } from '../paths.js';
import { type Child, english, h, say, t } from './h.js';
import { joined, notice } from './parts.js';

/** The successor's page for the same template, else its contents, else its text on EUR-Lex. */
function successorHref(atlas: Atlas, id: string, lang: string, template?: string): string | undefined {
  const inLanguage = <T extends { lang: string }>(all: T[]): T | undefined =>
    all.find((each) => each.lang === lang) ?? all[0];
  const templateText = inLanguage(atlas.textsOf(template ?? '').filter(({ act }) => act === id));
  const edition = inLanguage(atlas.editions.filter(({ act }) => act === id));
  return edition ? `/${templateText?.path ?? editionPath(edition)}` : regulationUrl(id, lang);
}

/** What a reader must know before relying on an act: that it is repealed, and how the text at hand falls short. */
export function actNotice(atlas: Atlas, act: ActInfo, lang: string, template?: string): Child {
  const fragments = template && act.type === 'amending' ? t('template.fragments') : undefined;
  const notes = [act.note && english(`acts.${act.id}.note`, act.note), fragments];
  if (act.standing !== 'repealed') return notes.some(Boolean) ? notice('info', joined(notes, ' ')) : undefined;
  const { repealedBy: id, repealedFrom: date } = act;
  const repeal = date ? say('strong', 'act.repealedFrom', { date }) : say('strong', 'act.repealed');
  const link = id && h('a', { href: successorHref(atlas, id, lang, template) }, actNumber({ id }));
  return notice('warning', joined([repeal, link && [t('act.successor'), ' ', link, '.'], ...notes], ' '));
}
