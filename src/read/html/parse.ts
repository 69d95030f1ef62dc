import { parse } from 'parse5';
import { beyondLimit, LIMITS } from '../../model/limits.js';
import { childElements, leanTree, type Parent } from './tree.js';

const TAG = /<!--|<(\/?)([a-z][\w:-]{0,40})(?![\w:-])([^<>]*)>/gi;
const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
const NEVER_NESTED = new Set('html head body p li dt dd option tr td th thead tbody tfoot colgroup'.split(' '));
/** Between two tags. A saved page may hold a whole script there, so this is more than a paragraph may have. */
const LONGEST_STRETCH = 20 * LIMITS.characters;

const lineAt = (html: string, offset: number): number => html.slice(0, offset).split('\n').length;

/** The parser's time grows with the square of the nesting, so the limits are checked before it runs. */
function checkLimits(html: string, name: string): void {
  const open: string[] = [];
  let textStart = 0;
  for (const { 1: closing, 2: printed, 3: attributes = '', index } of `${html}<br>`.matchAll(TAG)) {
    const tag = printed?.toLowerCase() ?? '';
    if (attributes.length > LIMITS.characters) throw beyondLimit('characters', `${name}:${lineAt(html, index)}`);
    if (index - textStart > LONGEST_STRETCH) throw beyondLimit('characters', `${name}:${lineAt(html, textStart)}`);
    textStart = index;
    if (!tag || VOID.has(tag) || NEVER_NESTED.has(tag)) continue;
    if (!closing) open.push(tag);
    else if (open.lastIndexOf(tag) >= Math.max(open.lastIndexOf('table'), 0)) open.length = open.lastIndexOf(tag);
    if (open.length > LIMITS.nesting) throw beyondLimit('nesting', `${name}:${lineAt(html, index)}`);
  }
}

/**
 * Drops indents, widths and embedded images, which are most of a page's bytes, and closes XHTML's `<div/>`, which
 * HTML would leave open. Every line keeps its number.
 */
const prepare = (html: string): string =>
  html
    .replace(/\n[ \t]+/g, '\n')
    .replace(/<col\b[^<>\n]*>| (?:valign|width|cellspacing|cellpadding)="[\w%]*"(?=[^<>]{0,200}>)/g, '')
    .replace(/="data:[^"<>]*"/g, (source) => `=""${source.replace(/[^\n]+/g, '')}`)
    .replace(TAG, (whole, closing, tag?: string) =>
      tag && !closing && whole.endsWith('/>') && !VOID.has(tag.toLowerCase()) ? `${whole}</${tag}>` : whole,
    );

function checkDepth(node: Parent, depth: number, name: string): void {
  // A table adds three levels that the first check does not count.
  if (depth > 4 * LIMITS.nesting) throw beyondLimit('nesting', `${name}:${node.sourceCodeLocation?.startLine ?? 1}`);
  for (const child of childElements(node)) checkDepth(child, depth + 1, name);
}

export function parseHtml(source: string, name: string): Parent {
  const html = prepare(source);
  checkLimits(html, name);
  try {
    const tree = parse(html, { treeAdapter: leanTree(name), sourceCodeLocationInfo: true, scriptingEnabled: false });
    checkDepth(tree, 0, name);
    return tree;
  } catch (error) {
    throw error instanceof RangeError ? beyondLimit('nesting', name) : error;
  }
}
