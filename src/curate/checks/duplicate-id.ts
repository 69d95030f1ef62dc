import { groupBy } from '../../util/group-by.js';
import type { Rule } from './rule.js';
import { entriesOf } from './rule.js';

/** No two entries have one id. */
export const duplicateId: Rule = (subject) =>
  [...groupBy(entriesOf(subject), ({ id }) => id)]
    .filter(([, entries]) => entries.length > 1)
    .map(([id]) => ({ message: `More than one entry has the id ${id}.` }));
