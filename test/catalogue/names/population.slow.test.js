// Every line of every form, in every language, through every interface.
import { describe, expect, it } from 'vitest';
import { formLabels } from '../../../src/catalogue/names/form-labels.js';
import { lettersOf } from '../../../src/catalogue/names/printed.js';
import { labelBundle } from '../../../src/export/bundles.js';
import { annotate, openCatalogue } from '../../../src/index.js';
import { linesOf } from '../../../src/model/form.js';

const catalogue = await openCatalogue();
const { forms, names } = catalogue;

/** A reference names a line of today's form, or else of the taxonomy that has it. */
const lines = [
  ...new Map(
    forms
      .taxonomies()
      .toReversed()
      .flatMap(({ version, templates }) =>
        templates
          .flatMap((template) => forms.form(template, version).variants)
          .flatMap((variant) =>
            variant.tables.flatMap((table, at) =>
              linesOf(table).map(({ code }) => [`${table.code} ${code}`, { version, variant, table, at, code }]),
            ),
          ),
      ),
  ),
].map(([reference, line]) => ({ reference, ...line }));

describe.each(catalogue.languages())('in %s', (lang) => {
  const labels = lines.map(({ reference }) => catalogue.label(reference, lang));
  const differing = (said) =>
    lines.flatMap(({ reference }, at) => (said[at] === labels[at] ? [] : `${reference}: ${said[at]} / ${labels[at]}`));

  it('some lines are named', () => {
    expect(lines.length).toBeGreaterThan(10_000);
    expect(labels.filter(Boolean).length).toBeGreaterThan(50);
  });

  it('explain gives the label', () => {
    const { references } = catalogue.explain(lines.map(({ reference }) => `{${reference}}`).join(' + '), { lang });
    expect(differing(references.map(({ parts }) => parts.find((part) => part.lang === lang)?.label))).toEqual([]);
  });

  it('annotate gives the label', async () => {
    const file = new TextEncoder().encode(['code', ...lines.map(({ reference }) => reference)].join('\n'));
    const { codes } = await annotate(file, { lang });
    const own = codes.map(({ label }, at) =>
      labels[at] && label.endsWith(labels[at]) ? labels[at] : label || undefined,
    );
    expect(differing(own)).toEqual([]);
  });

  it('the page gives the label', () => {
    const drawn = new Map();
    const said = lines.map(({ version, variant, at, code }) => {
      if (!drawn.has(variant)) drawn.set(variant, formLabels(names, variant, version, { lang }));
      const { origins, tables } = drawn.get(variant);
      const [words, origin] = tables[at].lines[code] ?? [];
      return origins[origin]?.lang === lang ? words : undefined;
    });
    expect(differing(said)).toEqual([]);
  });

  it('the bundle has the label under the key of the grid that prints it', () => {
    const bundle = labelBundle(catalogue, { lang }).labels;
    const said = lines.map(({ table, version, code }, at) => {
      const record = names.table(table, version, { lang, ownLanguage: true }).line(code)?.record;
      if (record?.kind !== 'axis' || record.template.split('.').length < 4) return labels[at];
      const own = bundle[record.template.replace('SR.', 'S.').split('.').slice(0, 3).join('.')];
      const key = `${record.act}.${record.template}`;
      return own[`${key}.${code}`] ?? own[`${key}.table${record.table}.${code}`];
    });
    expect(differing(said)).toEqual([]);
  });

  it('no row bears the name of a column, or of a cell in a row that has several', () => {
    const faults = lines.flatMap(({ reference, table, version, code }, at) => {
      if (!labels[at] || !table.rows.some((row) => row.code === code)) return [];
      const own = names.table(table, version, { lang, ownLanguage: true });
      // A grid may print "Total" at a row and at a column.
      if (own.line(code).record.kind === 'axis') return [];
      const ends = labels[at].split(/\s[–—-]\s/).map(lettersOf);
      const columns = table.columns.flatMap((column) => own.line(column.code)?.label ?? []).map(lettersOf);
      const open = table.columns.length - (table.crossedOut[code]?.length ?? 0);
      const isColumn = columns.includes(lettersOf(labels[at])) || (open > 1 && columns.includes(ends.at(-1)));
      return isColumn ? `${reference}: ${labels[at]}` : [];
    });
    expect(faults).toEqual([]);
  });
});
