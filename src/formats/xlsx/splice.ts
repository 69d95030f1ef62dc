// Changes elements of a part's XML. Whatever is not touched keeps its very characters.
import { memo } from '../../util/memo.js';
import { type Element, elements } from './elements.js';

export const tag = (prefix: string, name: string, attributes: string, content = ''): string =>
  content ? `<${prefix}${name}${attributes}>${content}</${prefix}${name}>` : `<${prefix}${name}${attributes}/>`;

/** Finds the attributes of some names, such as `min|max`, in a start tag. */
export const attributesNamed = memo((names) => new RegExp(`\\s(?:${names})\\s*=\\s*(?:"[^"]*"|'[^']*')`, 'g'));

type Change = (old: Element, index: number) => Partial<Pick<Element, 'attributes' | 'content'>> | undefined;

/** XML in which the elements of a name have the attributes or content that `change` gives them, if any. */
export function rewritten(xml: string, name: string, change: Change): string {
  let [result, taken] = ['', 0];
  for (const [index, old] of [...elements(xml, name)].entries()) {
    const { attributes = old.attributes, content = old.content } = change(old, index) ?? {};
    if (attributes === old.attributes && content === old.content) continue;
    result += xml.slice(taken, old.start) + tag(old.prefix, name, attributes, content);
    taken = old.end;
  }
  return result + xml.slice(taken);
}

/** XML in which `parent` has more empty children at its end. Each is given as its name and attributes. */
export const appendTo = (xml: string, parent: string, children: readonly string[]): string =>
  rewritten(xml, parent, ({ prefix, content }) => ({
    content: content + children.map((child) => `<${prefix}${child}/>`).join(''),
  }));
