export type Content = Node | string | undefined | false;

/** An element with attributes and content. Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...content.filter((piece) => piece !== undefined && piece !== false));
  return made;
}

export const one = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found | undefined => within.querySelector<Found>(selector) ?? undefined;

export const all = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] => [...within.querySelectorAll<Found>(selector)];

/** The nearest element around an event's target that fits a selector. */
export const around = <Found extends HTMLElement = HTMLElement>(
  { target }: Event,
  selector: string,
): Found | undefined => (target instanceof Element && target.closest<Found>(selector)) || undefined;

/** The address of a path from the site's root. */
export const siteUrl = (path: string): string =>
  new URL(path, new URL(document.documentElement.dataset.root ?? './', location.href)).href;

export const isModified = (event: MouseEvent | KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
