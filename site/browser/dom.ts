export type Content = Node | string | undefined | false | Content[];

/** One that is undefined is left out. */
type Attributes = Record<string, string | undefined>;

const isAttributes = (first: unknown): first is Attributes => first?.constructor === Object;

const flatten = (content: Content): (Node | string)[] =>
  Array.isArray(content) ? content.flatMap(flatten) : content ? [content] : [];

/** An element from `tag.class`, attributes if it has any, and content. Strings become text, never markup. */
export function element(selector: string, first?: Attributes | Content, ...content: Content[]): HTMLElement {
  const [tag = '', ...classes] = selector.split('.');
  const made = document.createElement(tag);
  if (classes.length > 0) made.className = classes.join(' ');
  for (const [name, value] of Object.entries(isAttributes(first) ? first : {}))
    if (value !== undefined) made.setAttribute(name, value);
  made.append(...flatten(isAttributes(first) ? content : [first, content]));
  return made;
}

export const one = <Found extends HTMLElement = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found | undefined => within.querySelector<Found>(selector) ?? undefined;

/** An element that the page is known to have. */
export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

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

export const saveAs = (download: string, file: Blob): void =>
  element('a', { href: URL.createObjectURL(file), download }).click();

/** The drop-down list of a name, as html/forms.ts makes it. */
export const field = (name: string): HTMLSelectElement => byId(`field-${name}`);

/** Chooses a value, unless the list lacks it. */
export function choose(list: HTMLSelectElement, wanted: string): void {
  if ([...list.options].some(({ value }) => value === wanted)) list.value = wanted;
}

/** Fills a list. One with nothing to choose from is hidden. */
export function offer(list: HTMLSelectElement, options: HTMLOptionElement[], chosen = list.value): void {
  list.replaceChildren(...options);
  choose(list, chosen);
  list.parentElement?.toggleAttribute('hidden', options.length < 2);
}

export const isModified = (event: MouseEvent | KeyboardEvent): boolean =>
  event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
