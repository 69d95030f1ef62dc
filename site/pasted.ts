import { hasCodes } from '../src/model/reference.js';
import { findReferences } from '../src/model/references/find.js';

/** With more words than this around one reference, the text is a message and no query. */
const MOST_QUERY_WORDS = 4;

/**
 * The templates of a text that is a formula or message; undefined for a query.
 * `hasTemplate`: one is chosen for codes that have none.
 */
export function templatesToExplain(text: string, hasTemplate: boolean): string[] | undefined {
  const found = findReferences(text);
  const [first] = found;
  if (!first || !found.some((each) => hasTemplate || each.template)) return undefined;
  const around = text.slice(0, first.start) + text.slice(first.end);
  const words = around.match(/\p{L}+/gu)?.length ?? 0;
  const isFormula = found.length > 1 || /[{=<>]/.test(text);
  const isPasted = found.some(hasCodes) ? isFormula || words > MOST_QUERY_WORDS : words > 2 * MOST_QUERY_WORDS;
  return isPasted ? [...new Set(found.flatMap(({ template }) => template ?? []))] : undefined;
}
