// The choices of the form. Those that belong to one file are shown once that file gives a reason for them.
import type { AnnotateOptions } from '../../../src/annotate/types.js';
import type { Scope } from '../../../src/model/entry.js';
import { distinct } from '../../../src/util/distinct.js';
import type { Outline } from '../../payloads.js';
import { all, byId, choose, element, field } from '../dom.js';
import { say, text } from '../strings.js';
import type { Outcome } from './worker.js';

/** Where several sheets need a template, each has a list of its own. */
const sheetLists = new Map<string, HTMLSelectElement>();

const chosen = (name: string): string | undefined => field(name).value || undefined;

export const chosenOptions = (): AnnotateOptions => ({
  lang: field('lang').value,
  scope: chosen('scope') as Scope | undefined,
  act: chosen('act'),
  instructions: field('instructions').matches(':checked'),
  official: field('official').matches(':checked'),
  template: chosen('variant') ?? chosen('template'),
  sheetTemplates: Object.fromEntries([...sheetLists].flatMap(([sheet, { value }]) => (value ? [[sheet, value]] : []))),
  separator: chosen('separator'),
  encoding: chosen('encoding'),
});

function show(list: HTMLSelectElement, options?: HTMLElement[]): void {
  const { value } = list;
  if (options) list.replaceChildren(...options);
  choose(list, value);
  list.parentElement?.removeAttribute('hidden');
  byId('file-choices').hidden = false;
}

export function withdraw(list: HTMLSelectElement): void {
  list.value = '';
  list.parentElement?.setAttribute('hidden', '');
}

export function resetChoices(): void {
  byId('file-choices').hidden = true;
  for (const list of sheetLists.values()) list.parentElement?.remove();
  sheetLists.clear();
  for (const list of all<HTMLSelectElement>('#file-choices select')) withdraw(list);
}

function listFor(sheet: string): HTMLSelectElement {
  const id = `field-sheet-${sheetLists.size}`;
  if (!sheetLists.has(sheet)) {
    const label = Object.assign(say('label', 'annotate.sheetTemplate', { sheet }), { htmlFor: id });
    byId('file-choices').append(element('div.field', label, element('select', { id })));
    sheetLists.set(sheet, byId(id));
  }
  return sheetLists.get(sheet) as HTMLSelectElement;
}

const noChoice = (key: string): HTMLElement => Object.assign(say('option', key), { value: '' });

function templateOptions(candidates: readonly string[], { held, templates }: Outline): HTMLElement[] {
  const named = (code: string) =>
    new Option(templates.includes(code) ? `${code} ${text(`topic.${code}`)}` : code, code);
  const group = (key: string, codes: readonly string[]): HTMLElement[] =>
    codes.length > 0 ? [element('optgroup', { label: text(key) }, codes.map(named))] : [];
  const others = distinct([...held, ...templates]).filter((code) => !candidates.includes(code));
  return [
    noChoice('annotate.pick'),
    ...group('annotate.fitting', candidates),
    ...group('nav.templates', others.sort()),
  ];
}

/** `variants` are those of the chosen template. */
export function offerChoices(outcome: Outcome, variants: readonly string[], outline: Outline): void {
  const { open = undefined, choices = [] } = outcome.type === 'refused' ? {} : outcome;
  const result = outcome.type === 'labelled' ? outcome : undefined;
  for (const { sheet, candidates } of choices) {
    const list = choices.length > 1 ? listFor(sheet) : field('template');
    // Once one is chosen, it is the only candidate, and the list stays as it was.
    show(list, list.value ? undefined : templateOptions(candidates, outline));
  }
  if (variants.length > 1)
    show(field('variant'), [noChoice('filter.all'), ...variants.map((code) => new Option(code))]);
  const isUnreadable = outcome.type === 'refused' && outcome.code === 'bad-csv';
  if (open?.question === 'separator' || result?.format === 'csv' || isUnreadable) show(field('separator'));
  if (result?.remarks.some(({ type }) => type === 'encoding-guessed')) show(field('encoding'));
  if (open && !result) ([...sheetLists.values()].find(({ value }) => !value) ?? field(open.question)).focus();
}
