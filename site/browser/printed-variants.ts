// The grids that an act prints: all are on its page, and one is shown.
import { anchorCell } from '../paths.js';
import { currentAnchor, parameter, updateAddress } from './address.js';
import { all, around, isModified, one } from './dom.js';
import { findCell } from './grid-cells.js';
import { explainPrintedCell } from './printed-cell.js';
import { say } from './strings.js';
import { Workspace } from './workspace.js';

/** Gives the function that goes to the variant or cell in the address, and says whether the grids have it. */
export function startPrintedVariants(root: HTMLElement): () => boolean {
  const variants = all('.variant');
  /** The variant of a plain address: the first that has a grid. */
  const usual = variants.find((variant) => one('table', variant)) ?? variants[0];
  const workspace = new Workspace(root, explainPrintedCell);
  const show = (variant?: HTMLElement): void => {
    if (!variant || variant === workspace.shown) return;
    for (const each of variants) each.classList.toggle('shown', each === variant);
    for (const link of all<HTMLAnchorElement>('#variants a'))
      link.setAttribute('aria-current', String(link.hash === `#${variant.id}`));
    workspace.enter(variant);
  };
  const switchTo = (variant: HTMLElement): void => {
    show(variant);
    updateAddress({ variant: variant === usual ? '' : variant.id });
  };
  show(variants.find(({ id }) => id === parameter('variant')) ?? usual);

  one('#variants')?.addEventListener('click', (event) => {
    const variant = variants.find(({ id }) => `#${id}` === around<HTMLAnchorElement>(event, 'a')?.hash);
    if (!variant || isModified(event)) return;
    event.preventDefault();
    const code = anchorCell(currentAnchor());
    switchTo(variant);
    if (code && workspace.goTo(code, false)) return;
    if (!code) updateAddress({}, '');
    document.dispatchEvent(new Event('placechange'));
    if (code) variant.prepend(say('p', 'panel.notInVariant', { cell: code }, 'notice info missing-cell'));
  });

  return () => {
    const anchor = currentAnchor();
    const code = anchorCell(anchor);
    const asked = variants.find(({ id }) => id === (code ? parameter('variant') : anchor));
    const holder = code ? [asked, workspace.shown, ...variants].find((each) => each && findCell(each, code)) : asked;
    if (!holder) return false;
    switchTo(holder);
    if (code) workspace.goTo(code, true);
    else root.scrollIntoView();
    return true;
  };
}
