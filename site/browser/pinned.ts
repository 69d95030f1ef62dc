import { all } from './dom.js';

const parts = (): HTMLElement[] => all('.pinned, .pinned > :first-child');

/** Tells the styles how much of the bar stays in sight: all of it, perhaps in two lines, or only its first part. */
export function measurePinned(): void {
  const height = parts().find((part) => getComputedStyle(part).position === 'sticky')?.offsetHeight ?? 0;
  document.documentElement.style.setProperty('--pinned', `${height}px`);
}

export function startPinned(): void {
  measurePinned();
  for (const part of parts()) new ResizeObserver(measurePinned).observe(part);
}
