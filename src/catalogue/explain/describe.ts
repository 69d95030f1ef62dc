// All that is said of one reference: its names, and the remarks on it.
import { formatSpec, spansHold } from '../../model/codes.js';
import { type FormTable, linesOf } from '../../model/form.js';
import { codeOf, formatReference, hasCodes, type TemplateReference } from '../../model/reference.js';
import { layoutScopeOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import { groupsOf } from '../../util/group-by.js';
import { memo } from '../../util/memo.js';
import type { Catalogue } from '../catalogue.js';
import { nextRemarks } from '../checklist/remarks.js';
import { codesOf } from '../citation.js';
import { standIns } from '../lookup/misprints.js';
import { isOneCell, narrowedTo, writtenCodes } from '../names/asked-codes.js';
import type { TablesOf } from '../names/names.js';
import { lettersOf } from '../names/printed.js';
import { rankTexts } from '../names/rank.js';
import { type CellName, partOf } from '../names/table-names.js';
import type { NamingOptions, SourcedPart, Step } from '../names/types.js';
import { formRemarks } from './form-remarks.js';
import { cellLine, listLine } from './label-line.js';
import { listed, nameless, remark } from './remarks.js';
import type { Remark, RemarkType, SourcedReference } from './types.js';

export type Describe = (reference: TemplateReference) => SourcedReference;

type Naming = CellName & { remarks: Remark[] };

/** What tells the tables of one meaning from the others: their scope where that does, else their codes. */
function placeOf(own: readonly FormTable[], all: readonly FormTable[]): string {
  const scopes = new Set(own.map(({ code }) => layoutScopeOf(code)));
  const isByScope = all.every((table) => own.includes(table) || !scopes.has(layoutScopeOf(table.code)));
  return listed(isByScope ? [...scopes] : own.map(({ code }) => code));
}

/** One cell or line, once for each meaning that it has. */
function nameCell(
  { names }: Catalogue,
  reference: TemplateReference,
  options: NamingOptions,
  within?: TablesOf,
): Naming {
  const codes = writtenCodes(reference.codes);
  const meanings = names.meanings(reference, options, within);
  // No text is for another variant or scope where none was asked for.
  const isAsked = (step: Step): boolean =>
    Boolean(reference.variant) ||
    (step === 'other-scope' ? Boolean(options.scope) || meanings.length > 1 : step !== 'other-variant');
  const named = meanings.map(({ tables, names }) => ({ tables, ...names.cell(codes) }));
  const readings = groupsOf(named, ({ parts }) => named.length > 1 && lettersOf(cellLine(parts)));
  const tablesOf = (some: typeof named): FormTable[] => some.flatMap(({ tables }) => tables);
  const parts: SourcedPart[] = [];
  for (const alike of readings) {
    const only = readings.length > 1 && { only: placeOf(tablesOf(alike), tablesOf(named)) };
    for (const part of alike[0].parts)
      parts.push(only || !part.steps.every(isAsked) ? { ...part, steps: part.steps.filter(isAsked), ...only } : part);
  }
  const [former] = meanings.flatMap((meaning) => meaning.names.former(codes) ?? []);
  return {
    parts,
    unnamed: codes.filter((code) => named.every(({ unnamed }) => unnamed.includes(code))),
    remarks: [
      ...(readings.length > 1 ? [remark('ambiguous', { codes: formatSpec([reference.codes]) })] : []),
      ...(former ? [remark('changed', { codes: former.code, act: former.act ?? '', label: former.label })] : []),
    ],
  };
}

/** Each row and column of a list or range, those between a range's ends too, in the tables that have its cells. */
function nameLines(catalogue: Catalogue, reference: TemplateReference, options: NamingOptions): Naming[] {
  const { taxonomy, tables } = catalogue.names.tablesOf(reference, options);
  const onForm = distinct(tables.flatMap(linesOf).map(({ code }) => code));
  const { R, C, Z } = reference.codes;
  const written = writtenCodes(reference.codes);
  const codes = [R, C, Z]
    .flat()
    .flatMap((span) => [
      span.from,
      ...onForm.filter((code) => spansHold([span], code) && !written.includes(code)),
      span.to,
    ]);
  return distinct(codes).map((code) => {
    const having = tables.filter((table) => linesOf(table).some((line) => line.code === code));
    return nameCell(
      catalogue,
      narrowedTo(reference, [code]),
      options,
      having.length > 0 ? { taxonomy, tables: having } : undefined,
    );
  });
}

const nameWhole = ({ names }: Catalogue, reference: TemplateReference, options: NamingOptions): Naming => ({
  parts: names.titles(reference, options),
  unnamed: [],
  remarks: [],
});

/** The entry that a look-up follows a misprint to. Its words never name a cell that a form or a text really has. */
function misprinted(
  catalogue: Catalogue,
  reference: TemplateReference,
  options: NamingOptions,
  isNowhere: boolean,
): Naming | undefined {
  const misprints = catalogue.misprints(reference, options);
  if (misprints.length === 0) return undefined;
  const meant = standIns(misprints, catalogue.matches(reference, options));
  const ranked = rankTexts(meant, catalogue.names.reader(reference.variant ?? reference.template, options));
  const codes = formatSpec([reference.codes]);
  const named = isNowhere && ranked.find(({ text }) => text.label);
  return {
    parts: named ? [partOf(codes, named)] : [],
    unnamed: [],
    remarks: ranked.slice(0, 1).map(({ text }) => remark('misprint', { codes, act: text.act, meant: codesOf(text) })),
  };
}

function describe(catalogue: Catalogue, asked: TemplateReference, options: NamingOptions): SourcedReference {
  const { template, codes } = asked;
  const { forms } = catalogue;
  const reference = formatReference(asked);
  if (forms.formsOf(template).length === 0 && catalogue.templates({ template }).length === 0)
    return nameless(reference, remark('unknown-template', { template }));
  const remarks = formRemarks(forms, asked, options.taxonomy, (each) =>
    catalogue.matches(each, { act: options.act, amended: options.amended }).some(({ kind }) => kind !== 'amendment'),
  );
  const has = (wanted: RemarkType): boolean => remarks.some(({ type }) => type === wanted);
  const isOne = isOneCell(codes);
  const namings = isOne
    ? [(hasCodes(asked) ? nameCell : nameWhole)(catalogue, asked, options)]
    : nameLines(catalogue, asked, options);
  const misprint = isOne && misprinted(catalogue, asked, options, has('not-on-form'));
  const parts: SourcedPart[] = [];
  const unnamed: string[] = [];
  for (const naming of misprint ? [...namings, misprint] : namings) {
    parts.push(...naming.parts);
    remarks.push(...naming.remarks);
    if (!misprint || misprint.parts.length === 0) unnamed.push(...naming.unnamed);
  }
  if (parts.length > 0 && unnamed.length > 0) remarks.push(remark('half-named', { codes: listed(unnamed) }));
  if (parts.length === 0 && !has('not-on-form') && !has('other-table'))
    remarks.push(remark('no-text', { codes: formatSpec([codes]) || codeOf(asked) }));
  remarks.push(...nextRemarks(catalogue, asked, options));
  const label = parts.length === 0 ? null : isOne ? cellLine(parts, unnamed) : listLine(codes, parts);
  return { reference, label, parts, unnamed, remarks };
}

/** Gives a function that describes references for one reader, and remembers its work. */
export function describer(catalogue: Catalogue, typed: NamingOptions): Describe {
  const options = catalogue.names.readOptions(typed);
  return memo((reference: TemplateReference) => describe(catalogue, reference, options), formatReference);
}
