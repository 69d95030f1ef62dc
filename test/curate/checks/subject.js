import { edition } from '../../support/small-catalogue.js';

export { axis, row } from '../../support/small-catalogue.js';

export const grid = (template, state = 'printed') => ({ kind: 'template', template, grid: state });

/** A catalogue of one text, act `a` in German, whose entries have the ids `a.de.1`, `a.de.2` and so on. */
export const subjectOf = (drafts, more) => ({
  editions: [edition('a', 'de', drafts)],
  corrections: new Map(),
  changes: [],
  under: [],
  ...more,
});

export const messagesOf = (rule, drafts, more) => rule(subjectOf(drafts, more)).map(({ message }) => message);
