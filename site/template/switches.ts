import { groupsOf } from '../../src/util/group-by.js';
import { compareHref } from '../compare/choice.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import { type Choice, language, pinnedBar, standingBadge, switcher } from '../html/parts.js';
import type { Atlas } from '../model/atlas.js';
import type { TemplateTextKey } from '../model/template-text.js';
import { actNumber } from '../names.js';
import { placeHref } from '../place.js';

type Label = (key: TemplateTextKey) => Child;

/** The switches for language, act and scope. Each leads to the page that changes least besides. */
export function switches(atlas: Atlas, here: TemplateTextKey): Element {
  const all = atlas.textsOf(here.template);
  // A whole act says more than the fragments of an amending one.
  const likeness = (key: TemplateTextKey): number =>
    (key.act === here.act ? 8 : 0) +
    (atlas.isWhole(key) ? 4 : 0) +
    (key.lang === here.lang ? 2 : 0) +
    (key.scope === here.scope ? 1 : 0);
  const choices = (keys: TemplateTextKey[], field: 'scope' | 'act' | 'lang', label: Label): Choice[] =>
    groupsOf(keys, (key) => key[field]).map((group) => {
      const best = group.reduce((a, b) => (likeness(b) > likeness(a) ? b : a));
      const fragment = atlas.isWhole(best) ? undefined : [' ', say('small', 'switch.fragment')];
      return { label: [label(best), fragment], href: `/${best.path}`, current: best.path === here.path };
    });
  const ifSeveral = (key: string, own: Choice[]): Child => (own.length > 1 ? switcher(key, own) : undefined);
  const edition = atlas.textsIn(here, here.template).filter(({ scope }) => scope);
  const compare = compareHref(atlas, here);
  const byLanguage = all.toSorted((a, b) => a.lang.localeCompare(b.lang));

  const wholeFirst = all.toSorted((a, b) => Number(atlas.isWhole(b)) - Number(atlas.isWhole(a)));
  const languages = choices(byLanguage, 'lang', ({ lang }) => language(lang));
  const acts = choices(wholeFirst, 'act', ({ act }) => actNumber(atlas.act(act)));
  const scopes = choices(edition, 'scope', ({ scope }) => t(`scope.${scope}`));

  return pinnedBar(
    [h('strong.code', here.template), standingBadge(atlas.act(here.act))],
    switcher('switch.language', languages),
    ifSeveral('switch.act', acts),
    ifSeveral('switch.scope', scopes),
    h('a.button.to-form', { href: placeHref(here) }, t('form.link')),
    compare && h('a.button', { href: compare }, t('compare.link')),
  );
}
