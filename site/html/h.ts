import type { Element, Nodes } from 'hast';
import { h as hastscript, type Properties } from 'hastscript';

export type Child = Nodes | string | number | null | undefined | Child[];

interface MakeElement {
  (selector: string, properties: Properties, ...children: Child[]): Element;
  (selector: string, ...children: Child[]): Element;
}

/** hastscript, with types that allow children nested to any depth, as it does itself. */
export const h = hastscript as MakeElement;
