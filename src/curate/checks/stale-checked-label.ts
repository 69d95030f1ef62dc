import { textName } from '../../util/english.js';
import { markOf, marksOf } from '../label-marks.js';
import type { Rule } from './rule.js';
import { listed } from './rule.js';

/** Each label that is recorded as read against a taxonomy still has the words that were read. */
export const staleCheckedLabel: Rule = ({ editions, checked = [] }) =>
  checked.flatMap((text) => {
    const entries = editions.find(({ act, lang }) => act === text.act && lang === text.lang)?.entries ?? [];
    const current = new Set(entries.map(markOf));
    const stale = listed(marksOf(text, entries).filter((mark) => !current.has(mark)));
    const advice = 'Read the new labels against the taxonomy, then renew or remove the record.';
    const message = `checked-labels.yaml: ${textName(text)} no longer has the words that were read in ${stale}. ${advice}`;
    return stale ? { message } : [];
  });
