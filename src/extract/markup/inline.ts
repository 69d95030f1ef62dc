import type { Emphasis, PhrasingContent, Strong } from 'mdast';
import { decodeReferences, MATH, STAR_EMPHASIS, tightenTags } from './plain.js';

const TOKEN = new RegExp(
  `${MATH.source}|<(https?://[^\\s<>]+)>|<(sub|sup)>([^<]*)</\\4>|<(/?)(i|em|b|strong|u|span|sub|sup)\\b[^<>]*>`,
  'g',
);
const WRAPPERS: Record<string, 'emphasis' | 'strong'> = {
  i: 'emphasis',
  em: 'emphasis',
  b: 'strong',
  strong: 'strong',
};
const SMALL_DIGITS: Record<string, string> = { sub: '₀₁₂₃₄₅₆₇₈₉', sup: '⁰¹²³⁴⁵⁶⁷⁸⁹' };

export const smallDigits = (script: string, text: string): string =>
  text.replace(/\d/g, (digit) => SMALL_DIGITS[script]?.[Number(digit)] ?? digit);

/** An index as plain text. Letters get a mark where they would run into a symbol: SCR_i^solo, but 1st and no. */
function indexText(script: string, index: string, before: string): string {
  if (/^[-−–]?\d+$/.test(index)) return smallDigits(script, index.replace(/^\D/, script === 'sub' ? '₋' : '⁻'));
  if (!/^[\p{L}\d]/u.test(index) || !/[\p{L}>)∑]$/u.test(before)) return index;
  if (script === 'sup' && !/(?:\p{Lu}|<\/sub>|\))(?:<\/i>)?$/u.test(before)) return index;
  return (script === 'sub' ? '_' : '^') + (/^[\p{L}\d]+$/u.test(index) ? index : `(${index})`);
}

const starsToTags = (marked: string): string =>
  marked
    .replace(/\*\*([^*]+)\*\*/g, '<b>$1</b>')
    .replace(/\*\*/g, '')
    .replace(STAR_EMPHASIS, '<i>$1</i>')
    // Markdown emphasis cannot begin or end with a space.
    .replace(/(<[ib]>) /g, ' $1')
    .replace(/ (<\/[ib]>)/g, '$1 ');

/** LaTeX that a converter left outside a formula: `SCR_{int}`. */
const BRACED_INDEX = /(?<=\p{L})([_^])\{([\p{L}\d]+)\}/gu;

function addText(nodes: PhrasingContent[], marked: string): void {
  // A line break after a slash leaves a space. After capitals the slash may end a code, as in "ISIN/ or".
  const value = decodeReferences(marked)
    .replace(/(?<=[\p{Ll})]\/) (?=\p{L})/gu, '')
    .replace(BRACED_INDEX, '$1$2');
  const last = nodes.at(-1);
  if (last?.type === 'text') last.value = (last.value + value).replace(/ {2,}/g, ' ');
  else if (value) nodes.push({ type: 'text', value });
}

/** One paragraph of marked text as mdast. A tag left open ends with the paragraph. */
export function parseInline(paragraph: string): PhrasingContent[] {
  const marked = /[<*⁾]/.test(paragraph) ? tightenTags(starsToTags(paragraph)).trim() : paragraph;
  const top: PhrasingContent[] = [];
  const open: (Emphasis | Strong)[] = [];
  const nodes = (): PhrasingContent[] => open.at(-1)?.children ?? top;
  let position = 0;
  for (const match of marked.matchAll(TOKEN)) {
    const [whole, display, inline, url, script, scripted = '', closing, tag = ''] = match;
    const formula = (display ?? inline)?.trim();
    const wrapper = WRAPPERS[tag];
    addText(nodes(), marked.slice(position, match.index));
    position = match.index + whole.length;
    // Converters also set conditions such as R0010/C0010=1 as formulas; as text their codes become links.
    if (formula && /^[^\\_^]*[CRZ]\d{4}[^\\_^]*$/.test(formula)) addText(nodes(), formula);
    else if (formula) nodes().push({ type: 'inlineMath', value: formula });
    else if (url) nodes().push({ type: 'link', url, children: [{ type: 'text', value: url }] });
    else if (script)
      addText(nodes(), indexText(script, scripted, marked.slice(Math.max(0, match.index - 10), match.index)));
    else if (wrapper && closing) {
      if (open.at(-1)?.type === wrapper) open.pop();
    } else if (wrapper && !open.some((node) => node.type === wrapper)) {
      const node: Emphasis | Strong = { type: wrapper, children: [] };
      nodes().push(node);
      open.push(node);
    }
  }
  addText(nodes(), marked.slice(position));
  return top.filter((node) => !('children' in node) || node.children.length > 0);
}
