import type { Element, ElementContent, Root } from 'hast';
import rehypeParse from 'rehype-parse';
import temml from 'temml';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';

const parser = unified().use(rehypeParse, { fragment: true }).freeze();

const isFormula = (node: ElementContent | undefined): node is Element =>
  node?.type === 'element' && [node.properties.className].flat().includes('language-math');

function typeset(formula: Element, displayMode: boolean): ElementContent[] | undefined {
  const latex = formula.children.map((child) => (child.type === 'text' ? child.value : '')).join('');
  try {
    const markup = temml.renderToString(latex, { displayMode, throwOnError: true, trust: false, wrap: 'tex' });
    return parser.parse(markup).children as ElementContent[];
  } catch {
    // A formula that the source has damaged is shown as its LaTeX.
    return undefined;
  }
}

/** A rehype plugin that sets LaTeX formulas as MathML. */
export const mathml =
  () =>
  (tree: Root): void => {
    visit(tree, 'element', (node, index, parent) => {
      const formula = node.tagName === 'pre' ? node.children[0] : node;
      const nodes = isFormula(formula) ? typeset(formula, formula !== node) : undefined;
      if (!nodes || !parent || index === undefined) return;
      parent.children.splice(index, 1, ...nodes);
      return SKIP;
    });
  };
