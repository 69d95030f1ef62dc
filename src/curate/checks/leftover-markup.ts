import type { Entry } from '../../model/entry.js';
import type { Rule } from './rule.js';
import { entriesOf } from './rule.js';

const TAG = String.raw`</?(?:p|br|ul|ol|li|b|i|u|em|strong|span|div|table|tr|td|input)\b[^<>]*>`;
const DEBRIS = String.raw`&(?:[a-z]{2,8}|#\d{2,5});|\t|\uFFFD|-{4,}`;
const IN_PLAIN_TEXT = new RegExp(String.raw`${TAG}|${DEBRIS}|</?su[bp]>|\*\*|[_^]\{|\\[a-z]{2,}|\$[^$]+\$`);
/** Markdown escapes what it takes for text, so markup that was not understood stands behind a backslash. */
const IN_MARKDOWN = new RegExp(String.raw`${TAG}|\\</?su[bp]>|\\\*\\\*|\\&(?:[a-z]{2,8}|#\d{2,5});|\t|\uFFFD|-{4,}`);

function plainTextsOf(entry: Entry): string[] {
  const tables = entry.kind === 'template' ? (entry.tables ?? []) : [];
  const options = entry.options ?? [];
  return [entry.label, ...(entry.parents ?? []), ...options.map(({ label }) => label), ...tables.map((t) => t.title)];
}

/** No tag, character reference, tab or other debris of the conversion is left in the wording. */
export const leftoverMarkup: Rule = (subject) =>
  entriesOf(subject).flatMap((entry) => {
    const matches = [...plainTextsOf(entry).map((text) => IN_PLAIN_TEXT.exec(text)), IN_MARKDOWN.exec(entry.markdown)];
    const markup = matches.find(Boolean)?.[0];
    return markup ? { entry, message: `The wording holds ${JSON.stringify(markup)}.` } : [];
  });
