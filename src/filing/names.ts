// The words that a filing is shown with, as plain data: a page's catalogue loads on demand, and is asked only once.
import type { Catalogue } from '../catalogue/catalogue.js';
import { UNOFFICIAL_MARK, wordsOf } from '../catalogue/explain/label-line.js';
import { formLabels } from '../catalogue/names/form-labels.js';
import type { FormLabels, FormWords } from '../catalogue/names/types.js';
import { type FormLine, type FormTable, linesOf } from '../model/form.js';
import { variantOf } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import { groupBy } from '../util/group-by.js';
import type { Fact, Filing } from './types.js';
import { canonical, typeOf } from './values.js';

export type FilingNames = ReturnType<typeof namesFor>;
export type NamedVariant = FilingNames['variants'][number];
export type ValueNames = Pick<FilingNames, 'values'>;

export function namesFor({ forms, names }: Catalogue, { tables, taxonomy }: Filing, asked: string) {
  const { lang } = names.readOptions({ lang: asked });
  const lists = tables.flatMap(({ form }) =>
    [...linesOf(form), ...(form.open ?? [])].flatMap(({ list }) => list ?? []),
  );
  const named = (list: string): [string, string][] =>
    (forms.values({ taxonomy, list }) ?? []).map((value) => {
      const part = names.value(value, { lang, taxonomy });
      return [value.code, part ? `${wordsOf(part)} (${value.code})` : value.code];
    });
  return {
    variants: [...groupBy(tables, ({ form }) => variantOf(form.code) ?? form.code)].map(([code, own]) => ({
      code,
      tables: own,
      /** In the order of `tables`. */
      labels: formLabels(names, { code, tables: own.map(({ form }) => form) }, taxonomy, { lang }),
    })),
    /** `name (code)`, by list and code. */
    values: new Map<string | undefined, Map<string, string>>(
      distinct(lists).map((list) => [list, new Map(named(list))]),
    ),
  };
}

/** A working name is marked, unless it has no word, like "N-1". */
export function markedText({ origins }: FormLabels, [words, origin]: FormWords = ['', -1]): string {
  return origins[origin]?.origin === 'working' && /\p{L}{2}/u.test(words) ? words + UNOFFICIAL_MARK : words;
}

export function keyText({ values }: ValueNames, { open }: FormTable, code: string, value: string): string {
  return values.get(open?.find((key) => key.code === code)?.list)?.get(value) ?? value;
}

/** A value of a list has its name. Several values for one data point all stand in the cell. */
export function factText({ values }: ValueNames, fact: Fact, column: FormLine, row?: FormLine): string {
  const { metric, value, rivals = [] } = fact;
  const list = values.get(column.list ?? row?.list);
  const shown = (own: string | null): string =>
    list?.get(own ?? '') ?? (typeOf(metric) === 'boolean' ? canonical(own, 'boolean') : own) ?? '';
  return [value, ...rivals].map(shown).join(' ≠ ');
}
