/** Tells the styles how much of the bar stays in sight: all of it, perhaps in two lines, or only its first part. */
export function startPinned(bar: HTMLElement): void {
  const parts = [bar, bar.firstElementChild as HTMLElement];
  const measure = (): void => {
    const height = parts.find((part) => getComputedStyle(part).position === 'sticky')?.offsetHeight ?? 0;
    document.documentElement.style.setProperty('--pinned', `${height}px`);
  };
  measure();
  const observer = new ResizeObserver(measure);
  for (const part of parts) observer.observe(part);
}
