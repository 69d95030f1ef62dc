// Every line of every form, in every language, through every interface.
import { describe, expect, it } from 'vitest';
import { formLabels } from '../../../src/catalogue/names/form-labels.js';
import { lettersOf } from '../../../src/catalogue/names/printed.js';
import { labelBundle } from '../../../src/export/bundles.js';
import { annotate, openCatalogue } from '../../../src/index.js';
import { axisOf } from '../../../src/model/codes.js';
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

describe.each(names.languages())('in %s', (lang) => {
  const named = lines.map(({ reference }) => catalogue.name(reference, lang));
  const wanted = named.map((each) => each?.name);
  const labels = named.map((each) => (each?.origin === 'official' ? each.name : undefined));
  const differing = (said, right = wanted) =>
    lines.flatMap(({ reference }, at) => (said[at] === right[at] ? [] : `${reference}: ${said[at]} / ${right[at]}`));

  it('every line has a name', () => {
    expect(lines.length).toBeGreaterThan(10_000);
    expect(lines.filter((_, at) => !wanted[at]).map(({ reference }) => reference)).toEqual([]);
  });

  it('label() gives the official names, and no others', () => {
    expect(
      differing(
        lines.map(({ reference }) => catalogue.label(reference, lang)),
        labels,
      ),
    ).toEqual([]);
  });

  it('explain gives the name', () => {
    const { references } = catalogue.explain(lines.map(({ reference }) => `{${reference}}`).join(' + '), { lang });
    expect(differing(references.map(({ parts }) => parts[0]?.label))).toEqual([]);
  });

  it('annotate gives the name', async () => {
    const file = new TextEncoder().encode(['code', ...lines.map(({ reference }) => reference)].join('\n'));
    const { codes } = await annotate(file, { lang });
    const said = codes.map(({ label }, at) => (label.replace(/°$/, '').endsWith(wanted[at]) ? wanted[at] : label));
    expect(differing(said)).toEqual([]);
  });

  it('the page gives the name', () => {
    const drawn = new Map();
    const said = lines.map(({ version, variant, at, code }) => {
      if (!drawn.has(variant)) drawn.set(variant, formLabels(names, variant, version, { lang }));
      return drawn.get(variant).tables[at].lines[code]?.[0];
    });
    expect(differing(said)).toEqual([]);
  });

  it('a borrowed name does not make a line the twin of its sibling', () => {
    const twins = lines.flatMap(({ reference, table, version, code }, at) => {
      if (named[at]?.origin !== 'borrowed') return [];
      const own = names.table(table, version, { lang });
      const line = linesOf(table).find((each) => each.code === code);
      const isTwin = (other) =>
        axisOf(other.code) === axisOf(code) &&
        String(other.path) === String(line.path) &&
        other.wording !== line.wording &&
        lettersOf(own.line(other.code).label) === lettersOf(wanted[at]);
      return linesOf(table).some(isTwin) ? `${reference} ${line.wording}` : [];
    });
    expect(twins).toEqual([]);
  });

  it('the bundle has the label under the key of the grid that prints it', () => {
    const bundle = labelBundle(catalogue, { lang }).labels;
    const said = lines.map(({ table, version, code }, at) => {
      const record = names.table(table, version, { lang }).line(code)?.record;
      if (record?.kind !== 'axis' || record.template.split('.').length < 4) return labels[at];
      const own = bundle[record.template.replace('SR.', 'S.').split('.').slice(0, 3).join('.')];
      const key = `${record.act}.${record.template}`;
      return own[`${key}.${code}`] ?? own[`${key}.table${record.table}.${code}`];
    });
    expect(differing(said, labels)).toEqual([]);
  });

  it('no row bears the name of a column, or of a cell in a row that has several', () => {
    const faults = lines.flatMap(({ reference, table, version, code }, at) => {
      if (!labels[at] || !table.rows.some((row) => row.code === code)) return [];
      const own = names.table(table, version, { lang });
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
