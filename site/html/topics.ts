import type { Atlas } from '../model/atlas.js';
import { hasTopic, topicGroups } from '../topics.js';
import { type Child, h, say, says, t } from './h.js';
import { wordsOrGap } from './parts.js';
import { onlyFor } from './period.js';

/** The id of a template's group. The last takes those that none names. */
export const topicGroupOf = (template: string): string =>
  (topicGroups().find(({ templates }) => template in templates) ?? topicGroups().at(-1))?.id ?? '';

/** A template's unofficial name, or for one from a user's own text its title there. */
export function topicName(atlas: Atlas, template: string): Child {
  if (hasTopic(template)) return t(`topic.${template}`);
  const titled = atlas.textsOf(template).find(({ title }) => title);
  return titled && wordsOrGap(titled.title, titled.lang);
}

/** Where a template stands: in today's taxonomy, only until the next, only in a later one, or in none. */
export function taxonomyStanding(
  { catalogue: { forms } }: Atlas,
  template: string,
): 'current' | 'ending' | 'coming' | 'dropped' {
  if (!forms.taxonomy()?.templates.includes(template)) {
    return forms.next()?.templates.includes(template) ? 'coming' : 'dropped';
  }
  return forms.next()?.templates.includes(template) === false ? 'ending' : 'current';
}

export function taxonomyBadge(atlas: Atlas, template: string): Child {
  const { forms } = atlas.catalogue;
  const standing = taxonomyStanding(atlas, template);
  const version = forms.next()?.version ?? '';
  if (standing !== 'current')
    return forms.taxonomy() && say(`span.badge.${standing}`, `taxonomyStanding.${standing}`, { version });
  return forms
    .taxonomies()
    .map((each) =>
      h('span.badge.current', { ...onlyFor([each]), ...says('taxonomyStanding.current', { version: each.version }) }),
    );
}
