import { all, one } from './dom.js';

/** Marks the reader's place in the contents list. On a phone the list is folded, or it would stand in the way. */
export function startContents(contents: HTMLElement): void {
  if (getComputedStyle(contents).position !== 'sticky') {
    one('details', contents)?.removeAttribute('open');
    return;
  }
  const links = new Map(
    all<HTMLAnchorElement>('a', contents).map((link) => [document.getElementById(link.hash.slice(1)), link]),
  );
  const inSight = new Set<Element | null>();
  const mark = (changes: IntersectionObserverEntry[]): void => {
    for (const { target, isIntersecting } of changes) inSight[isIntersecting ? 'add' : 'delete'](target);
    const [, link] = [...links].find(([target]) => inSight.has(target)) ?? [];
    if (!link) return;
    one('[aria-current]', contents)?.removeAttribute('aria-current');
    link.setAttribute('aria-current', 'true');
    const offset = link.offsetTop - contents.scrollTop;
    if (offset < 0 || offset + link.offsetHeight > contents.clientHeight)
      contents.scrollTop += offset - contents.clientHeight / 2;
  };
  const covered = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 1;
  const observer = new IntersectionObserver(mark, { rootMargin: `-${covered}px 0px -40% 0px` });
  for (const target of links.keys()) if (target) observer.observe(target);
}
