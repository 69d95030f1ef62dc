// The choices that belong to one file. Each is shown once that file gives a reason for it.

import type { AnnotateOptions } from '../../../src/annotate/types.js';
import { distinct } from '../../../src/util/distinct.js';
import type { Outline } from '../../payloads.js';
import { all, element } from '../dom.js';
import { say, text } from '../strings.js';
import type { Outcome } from './worker.js';

type Name = 'template' | 'variant' | 'separator' | 'encoding';

const option = (value: string, words = value): HTMLElement => element('option', { value }, words);

const noChoice = (key: string): HTMLElement => Object.assign(say('option', key), { value: '' });

export class FileChoices {
  readonly #box: HTMLElement;
  readonly #lists: Record<Name, HTMLSelectElement>;
  /** Where several sheets need a template, each has a list of its own. */
  readonly #sheets = new Map<string, HTMLSelectElement>();

  constructor(box: HTMLElement) {
    this.#box = box;
    const lists = all<HTMLSelectElement>('select', box).map((list) => [list.name, list]);
    this.#lists = Object.fromEntries(lists);
    this.#lists.template.addEventListener('change', () => this.#clear(this.#lists.variant));
  }

  get options(): Pick<AnnotateOptions, 'template' | 'sheetTemplates' | 'separator' | 'encoding'> {
    const { template, variant, separator, encoding } = this.#lists;
    return {
      template: variant.value || template.value || undefined,
      sheetTemplates: Object.fromEntries(
        [...this.#sheets].flatMap(([sheet, { value }]) => (value ? [[sheet, value]] : [])),
      ),
      separator: separator.value || undefined,
      encoding: encoding.value || undefined,
    };
  }

  reset(): void {
    this.#box.hidden = true;
    for (const list of this.#sheets.values()) list.parentElement?.remove();
    this.#sheets.clear();
    for (const list of Object.values(this.#lists)) this.#clear(list);
  }

  /** `variants` are those of the chosen template. */
  offer(outcome: Outcome, variants: readonly string[], outline: Outline): void {
    const open = outcome.type === 'refused' ? undefined : outcome.open;
    const result = outcome.type === 'labelled' ? outcome : undefined;
    const choices = outcome.type === 'refused' ? [] : outcome.choices;
    for (const { sheet, candidates } of choices) {
      const list = choices.length > 1 ? this.#listFor(sheet) : this.#lists.template;
      // Once one is chosen, it is the only candidate, and the list stays as it was.
      this.#show(list, list.value ? undefined : this.#templateOptions(candidates, outline));
    }
    if (variants.length > 1)
      this.#show(this.#lists.variant, [noChoice('filter.all'), ...variants.map((code) => option(code))]);
    const isUnreadable = outcome.type === 'refused' && outcome.code === 'bad-csv';
    if (open?.question === 'separator' || result?.format === 'csv' || isUnreadable) this.#show(this.#lists.separator);
    if (result?.remarks.some(({ type }) => type === 'encoding-guessed')) this.#show(this.#lists.encoding);
    if (open && !result) ([...this.#sheets.values()].find(({ value }) => !value) ?? this.#lists[open.question]).focus();
  }

  #templateOptions(candidates: readonly string[], { held, templates }: Outline): HTMLElement[] {
    const named = (code: string): HTMLElement =>
      option(code, templates.includes(code) ? `${code} ${text(`topic.${code}`)}` : code);
    const group = (key: string, codes: readonly string[]): HTMLElement[] =>
      codes.length > 0 ? [element('optgroup', { label: text(key) }, ...codes.map(named))] : [];
    const others = distinct([...held, ...templates])
      .sort()
      .filter((code) => !candidates.includes(code));
    return [noChoice('annotate.pick'), ...group('annotate.fitting', candidates), ...group('nav.templates', others)];
  }

  #listFor(sheet: string): HTMLSelectElement {
    const id = `field-sheet-${this.#sheets.size}`;
    const list = this.#sheets.get(sheet) ?? (element('select', { id }) as HTMLSelectElement);
    if (!list.parentElement) {
      const label = Object.assign(say('label', 'annotate.sheetTemplate', { sheet }), { htmlFor: id });
      this.#box.append(element('div.field', label, list));
    }
    this.#sheets.set(sheet, list);
    return list;
  }

  #show(list: HTMLSelectElement, options?: HTMLElement[]): void {
    const { value } = list;
    if (options) list.replaceChildren(...options);
    list.value = value;
    list.parentElement?.removeAttribute('hidden');
    this.#box.hidden = false;
  }

  #clear(list: HTMLSelectElement): void {
    list.value = '';
    list.parentElement?.setAttribute('hidden', '');
  }
}
