/** Tells the styles how tall the bar of switches is: with many acts and languages it takes two lines. */
export function startPinned(bar: HTMLElement): void {
  const measure = (): void => {
    const height = getComputedStyle(bar).position === 'sticky' ? bar.offsetHeight : 0;
    document.documentElement.style.setProperty('--pinned', `${height}px`);
  };
  measure();
  new ResizeObserver(measure).observe(bar);
}
