import type { Draft } from '../../model/entry.js';
import { type FormLine, type FormTable, isHeading, stepKey, tableCodeOf, tableNumberOf } from '../../model/form.js';
import { variantOf } from '../../model/template.js';
import { wordingId } from '../../model/wording-id.js';

/** The rows of S.01.01 each stand for a variant. */
const OF_VARIANT = /^([A-Z]{1,3}(?:\.\d\d){3}) ?[-–]/;
const HAS_WORD = /\p{L}{2}/u;

function factsOf(label: string): Pick<FormLine, 'wording' | 'figure' | 'refersTo'> {
  if (label && !HAS_WORD.test(label)) return { figure: label };
  const refersTo = OF_VARIANT.exec(label)?.[1];
  return { wording: wordingId(label), ...(refersTo && { refersTo }) };
}

/** The tables with the ids of their wordings, in place of the words. */
export function withWordings(tables: readonly FormTable[], drafts: readonly Draft[]): FormTable[] {
  const axes = new Map(
    drafts
      .filter((draft) => draft.kind === 'axis')
      .map((axis) => [`${tableCodeOf(axis.template ?? '', axis.table)} ${axis.codes[0]}`, axis]),
  );
  const titles = new Map(drafts.filter((draft) => draft.kind === 'template').map((title) => [title.template, title]));
  return tables.map((table) => {
    const headings: Record<string, string> = {};
    const worded = (line: FormLine): FormLine => {
      const { label = '', parents = [] } = axes.get(`${table.code} ${line.code}`) ?? {};
      line.path.forEach((step, depth) => {
        if (isHeading(step)) headings[stepKey(line.code, step)] = wordingId(parents[depth] ?? '');
      });
      return { ...line, ...factsOf(label) };
    };
    const variant = titles.get(variantOf(table.code) ?? '');
    const own = variant?.tables?.find(({ number }) => number === tableNumberOf(table.code));
    return {
      ...table,
      z: table.z.map(worded),
      columns: table.columns.map(worded),
      rows: table.rows.map(worded),
      wordings: { variant: wordingId(variant?.label ?? ''), table: wordingId(own?.title ?? ''), ...headings },
    };
  });
}
