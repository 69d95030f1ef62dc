// The values that a cell allows.
import { lettersOf } from '../../src/catalogue/names/printed.js';
import type { Option } from '../../src/model/entry.js';
import { groupBy } from '../../src/util/group-by.js';
import { termInput } from '../html/forms.js';
import { type Child, type Element, h, say, t } from '../html/h.js';
import type { NamedValue } from './data.js';
import { markedName } from './marks.js';

/** A longer list scrolls, and has a filter. */
const MOST_IN_SIGHT = 12;

/** The act's number for each filing code. Only equal words settle it, and only where nothing else has those words. */
export function optionNumbers(values: readonly NamedValue[], options: readonly Option[]): Map<string, string> {
  const byWords = groupBy(options, ({ label }) => lettersOf(label));
  return new Map(
    [...groupBy(values, ([, name]) => lettersOf(name))].flatMap(([words, [value, ...namesakes]]) => {
      const [option, ...others] = byWords.get(words) ?? [];
      const isSettled = words && namesakes.length + others.length === 0;
      return isSettled && value && option?.code ? [[value[0], option.code] as const] : [];
    }),
  );
}

export function valueList(values: readonly NamedValue[], lang: string, options: readonly Option[] = []): Element {
  const numbers = optionNumbers(values, options);
  const items = values.map(([code, name, isWorking]) => {
    const number = numbers.get(code);
    const option = number && [' ', say('small.hint', 'form.option', { number })];
    return h('li', h('span', markedName(name, lang, isWorking), option), ' ', h('code', code));
  });
  const isLong = values.length > MOST_IN_SIGHT;
  return h('.values', [
    isLong ? termInput('value', 'form.filterValues') : undefined,
    h('ul', isLong ? { className: 'long', tabIndex: 0, dataTLabel: 'cellType.enumeration' } : {}, items),
    values.some(([, , isWorking]) => isWorking) ? say('small.name-source', 'explain.working') : undefined,
  ]);
}

/** `options` are those of the act in force. */
export const allowedValues = (values: readonly NamedValue[], lang: string, options: readonly Option[]): Child => [
  h('h4', t('form.values', { number: values.length })),
  valueList(values, lang, options),
];
