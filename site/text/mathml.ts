import type { ElementContent } from 'hast';
import rehypeParse from 'rehype-parse';
import temml from 'temml';
import { unified } from 'unified';
import { h } from '../html/h.js';

const parser = unified().use(rehypeParse, { fragment: true }).freeze();

/** A LaTeX formula as MathML. */
export function mathml(latex: string, displayMode: boolean): ElementContent[] {
  try {
    const markup = temml.renderToString(latex, { displayMode, throwOnError: true, trust: false, wrap: 'tex' });
    return parser.parse(markup).children as ElementContent[];
  } catch {
    // A formula that the source has damaged is shown as its LaTeX.
    return [displayMode ? h('pre', h('code', latex)) : h('code', latex)];
  }
}
