import type { Atlas } from './model/atlas.js';
import { actNumber } from './names.js';
import { hasTopic } from './topics.js';

export type Outline = ReturnType<typeof outline>;

/** The payload that tells the browser script what the site has. */
export const outline = (atlas: Atlas) => ({
  languages: atlas.languages,
  acts: Object.fromEntries(
    atlas.acts.map((act) => [act.id, { number: actNumber(act), repealed: act.standing === 'repealed' }]),
  ),
  furtherPages: atlas.furtherPages,
  taxonomies: atlas.catalogue.forms.taxonomies().map(({ version }) => version),
  /** Every template that has a text or a form. */
  held: atlas.templateCodes,
  /** Those that have a topic name. */
  templates: atlas.templateCodes.filter(hasTopic),
  forms: atlas.catalogue.forms.taxonomies().flatMap(({ templates }) => templates),
});
