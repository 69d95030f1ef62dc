// An act of the size of 2023/894: every table of a taxonomy, with instructions, in made-up words.
import { type Form, type FormLine, type FormTable, type FormVariant, isHeading } from '../../src/model/form.js';
import { isGroupVariant } from '../../src/model/template.js';
import { shippedCatalogue } from '../../src/open/open.js';
import { annex, bold, cell, journal, paragraph, point, table } from './markup.js';
import { Wording } from './wording.js';

/** Columns on one page. */
const BAND = 10;
/** In a table this narrow each cell has its own instruction, and in a wider one each row. */
const NARROW = 3;

const blanks = (count: number): string[] => Array.from({ length: count }, () => cell());
const caption = (text: string): string => paragraph(bold(text), 'ti-tbl');
const subheading = (text: string): string => paragraph(bold(text), 'ti-grseq-1');

function band(
  { code, rows }: FormTable,
  columns: readonly FormLine[],
  goesOn: boolean,
  template: string,
  wording: Wording,
): string {
  const stub = blanks(rows.length > 0 ? 2 : 0);
  const width = columns.length + Number(goesOn);
  const label = (line: FormLine): string => cell(wording.label(template, line.code));
  const body = rows.flatMap((row, at) => {
    const opened = row.path.filter((step) => isHeading(step) && !rows[at - 1]?.path.includes(step));
    const headings = opened.map((step) => [cell(bold(wording.label(code, step))), ...blanks(width + 1)]);
    return [...headings, [label(row), cell(bold(row.code)), ...blanks(width)]];
  });
  return table([
    [...stub, ...columns.map(label), ...(goesOn ? [cell(wording.formulas.continued)] : [])],
    [...stub, ...columns.map((column) => cell(bold(column.code))), ...blanks(Number(goesOn))],
    ...(rows.length > 0 ? body : [blanks(width)]),
  ]);
}

function grid({ code, tables }: FormVariant, template: string, wording: Wording): string {
  const printed = tables.map((one) => {
    const sheets = one.z.map((z) => [cell(wording.label(template, z.code)), cell(bold(z.code)), cell()]);
    const bands = Array.from({ length: Math.ceil(one.columns.length / BAND) }, (_, at) =>
      band(one, one.columns.slice(at * BAND, (at + 1) * BAND), (at + 1) * BAND < one.columns.length, template, wording),
    );
    return caption(wording.label(template, one.code)) + (sheets.length > 0 ? table(sheets) : '') + bands.join('');
  });
  return caption(code) + caption(wording.label(template, 'title')) + printed.join('');
}

/** The first cell of each instruction for a table, with the line that it is about. */
function instructed({ z, columns, rows, crossedOut }: FormTable): [string, FormLine][] {
  const alone = [...z, ...(rows.length > 0 ? [] : columns)].map((line): [string, FormLine] => [line.code, line]);
  const cells = rows.flatMap((row) => {
    const open = columns.map(({ code }) => code).filter((code) => !crossedOut[row.code]?.includes(code));
    const groups = open.length > NARROW ? [open.join(', ')] : open;
    return groups.map((codes): [string, FormLine] => [`${codes}/${row.code}`, row]);
  });
  return [...alone, ...cells];
}

function instruction(codes: string, line: FormLine, template: string, wording: Wording): string[] {
  const key = `${template} ${codes}`;
  const options = [1, 2, 3, 4].map((option) =>
    paragraph(`${option} — ${wording.words(`${key} ${option}`, 2)}`, 'tbl-txt'),
  );
  const rest =
    line.type === 'enumeration'
      ? paragraph(`${wording.words(`${key} list`, 4)} ${wording.formulas.closedList}:`, 'tbl-txt') + options.join('')
      : paragraph(wording.sentence(`${key} more`), 'tbl-txt');
  return [
    cell(codes),
    cell(wording.label(template, line.code)),
    cell(paragraph(wording.sentence(key), 'tbl-txt') + rest),
  ];
}

function section(template: string, variants: readonly FormVariant[], wording: Wording): string {
  if (variants.length === 0) return '';
  const { remarks, header } = wording.formulas;
  const rows = new Map(variants.flatMap(({ tables }) => tables.flatMap(instructed)));
  return [
    subheading(`${template} — ${wording.label(template, 'title')}`),
    subheading(remarks),
    ...[1, 2, 3].map((number) => paragraph(wording.sentence(`${template} remark ${number}`))),
    ...['a', 'b'].map((letter) => point(`(${letter})`, wording.sentence(`${template} point ${letter}`))),
    table([
      [cell(), ...header.map((word) => cell(word))],
      ...[...rows].map(([codes, line]) => instruction(codes, line, template, wording)),
    ]),
  ].join('');
}

/** Today's forms, as shipped. */
export function currentForms(): Form[] {
  const { forms } = shippedCatalogue();
  return forms.taxonomy()?.templates.flatMap((template) => forms.form(template) ?? []) ?? [];
}

/** Annexes I to III as XHTML. Import it with `--act 2023-894`. */
export function generateAct(lang: string, forms: readonly Form[] = currentForms()): string {
  const wording = new Wording(lang);
  const grids = forms.flatMap(({ template, variants }) => variants.map((variant) => grid(variant, template, wording)));
  const instructions = (forGroups: boolean): string[] =>
    forms.map(({ template, variants }) =>
      section(
        template,
        variants.filter(({ code }) => isGroupVariant(code) === forGroups),
        wording,
      ),
    );
  const annexes = Object.entries({ I: grids, II: instructions(false), III: instructions(true) });
  return journal(
    lang,
    annexes.map(([numeral, parts]) => annex(numeral, wording.formulas.annex(numeral), parts.join(''))).join(''),
  );
}
