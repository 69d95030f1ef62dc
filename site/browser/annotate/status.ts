// The line and the bar beneath the drop zone of a page.
import { byId, type Content, element } from '../dom.js';
import { englishNote, say } from '../strings.js';

let shownStep: string | undefined;

export function tell(className = '', ...content: Content[]): void {
  shownStep = undefined;
  Object.assign(byId('status'), { className }).replaceChildren(element('span', content));
  byId('progress').hidden = true;
}

export const warn = (key: string, detail?: string): void =>
  tell('notice warning', say('span', key), englishNote(detail));

/** `step` is the key of an interface string. Without `percent` the bar only shows that work goes on. */
export function showProgress(step: string, percent?: number): void {
  // A screen reader hears each step, not each percent.
  if (step !== shownStep) tell('', say('span', step));
  shownStep = step;
  const bar = byId<HTMLProgressElement>('progress');
  bar.hidden = false;
  if (percent === undefined) bar.removeAttribute('value');
  else bar.value = percent / 100;
}
