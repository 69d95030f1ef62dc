import { hasCodes } from '../src/model/reference.js';
import { findReferences } from '../src/model/references/find.js';

/** With more words than this around one reference, the text is a message and no query. */
const MOST_QUERY_WORDS = 4;

/** Whether a text is a formula or message, and no query. `hasTemplate`: one is chosen for codes that have none. */
export function isPasted(text: string, hasTemplate: boolean): boolean {
  const found = findReferences(text);
  const [first] = found;
  if (!first) return false;
  // Codes alone may be looked for in all templates; with braces or operators they are a rule that lacks its template.
  if (!hasTemplate && !found.some((each) => each.template)) return found.some(hasCodes) && /[{=<>+]/.test(text);
  const around = text.slice(0, first.start) + text.slice(first.end);
  const words = around.match(/\p{L}+/gu)?.length ?? 0;
  const isFormula = found.length > 1 || /[{=<>]/.test(text);
  return found.some(hasCodes) ? isFormula || words > MOST_QUERY_WORDS : words > 2 * MOST_QUERY_WORDS;
}
