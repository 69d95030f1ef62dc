import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

// The engine of @axe-core/playwright, whose own builder loads it unminified, and anew for every check.
const wrapper = createRequire(import.meta.url).resolve('@axe-core/playwright');
const AXE = readFileSync(createRequire(wrapper).resolve('axe-core/axe.min.js'), 'utf8');

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** The rules whose verdict can change with the width and the colours, as a label may be hidden on a phone. */
export const OF_APPEARANCE = [
  'color-contrast',
  'link-in-text-block',
  'target-size',
  'scrollable-region-focusable',
  'link-name',
  'button-name',
  'select-name',
  'label',
];

/** What axe finds against WCAG 2.2 AA, or against the rules named, a line for each rule. */
export async function violationsOn(page, rules = WCAG_22_AA) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  const violations = await page.evaluate(
    async (runOnly) => (await window.axe.run({ resultTypes: ['violations'], runOnly })).violations,
    rules,
  );
  return violations.map(
    ({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`,
  );
}

/**
 * Of the rows and entries that differ only in wording and addresses, leaves two side by side. Axe takes most of a
 * minute over a long page, and has the same to say of each.
 */
export const thinOut = (page) =>
  page.evaluate(() => {
    const WORDING = /^(id|href|title|value|aria-label|data-.*)$/;
    const shapeOf = (node) => {
      if (node.nodeType !== Node.ELEMENT_NODE) return node.textContent.trim() && 'text';
      const attributes = [...node.attributes].map(({ name, value }) => [name, WORDING.test(name) ? !value : value]);
      return `<${node.tagName} ${attributes}>${[...new Set([...node.childNodes].map(shapeOf))]}</>`;
    };
    const counts = new Map();
    for (const element of document.querySelectorAll('main :is(article, section, tbody > tr, li)')) {
      if (!element.isConnected || element.matches(':target, :has(:target)')) continue;
      const ofSiblings = counts.get(element.parentNode) ?? new Map();
      const shape = shapeOf(element);
      counts.set(element.parentNode, ofSiblings.set(shape, (ofSiblings.get(shape) ?? 0) + 1));
      if (ofSiblings.get(shape) > 2) element.remove();
    }
  });
