// What the forms add to a look-up.
import { formatSpec } from '../../model/codes.js';
import {
  codeOf,
  formatReference,
  hasCodes,
  isXbrlCode,
  type Reference,
  type TemplateReference,
} from '../../model/reference.js';
import { distinct } from '../../util/distinct.js';
import { preferring } from '../../util/runs.js';
import type { Catalogue } from '../catalogue.js';
import { actsFor, type Filing, filedIn, filingsOf } from '../forms/filings.js';
import type { Forms, FoundCell } from '../forms/forms.js';
import type { Name } from '../names/types.js';
import type { LookupOptions, LookupResult, Miss } from '../types.js';

export type OnForm = Pick<LookupResult, 'cells' | 'filings'>;

function withValues({ forms, names }: Catalogue, cell: FoundCell, options: LookupOptions): FoundCell {
  const { lang } = options;
  const values = cell.list && lang ? names.values(cell.list, cell.taxonomy, { ...options, lang }) : forms.values(cell);
  return values ? { ...cell, values } : cell;
}

/** What one taxonomy has of some parts. Where it has none, they lead to the others. */
function narrowed<Part extends { taxonomy: string }>(parts: Part[], taxonomy: string | undefined): Part[] {
  return preferring(parts, (part) => part.taxonomy === taxonomy);
}

/** The cells that a reference names or, without codes, its variants. A scope keeps those that it files. */
export function findOnForm(catalogue: Catalogue, reference: Reference, options: LookupOptions): OnForm {
  const [{ forms }, { scope, taxonomy }] = [catalogue, options];
  const isFiled = ({ entryPoints }: Pick<Filing, 'entryPoints'>): boolean =>
    !scope || entryPoints.some(({ filer }) => filer === scope);
  const cellIsFiled = (cell: FoundCell): boolean =>
    !scope || isFiled({ entryPoints: filedIn(forms, [cell], cell.taxonomy) });
  const wanted = (cells: FoundCell[]): FoundCell[] => narrowed(cells.filter(cellIsFiled), taxonomy);
  // Hundreds of cells can share a code, so they come without their lists.
  if (isXbrlCode(reference)) return { cells: wanted(forms.cellsUsing(reference.number)), filings: [] };
  if (reference.type !== 'template') return { cells: [], filings: [] };
  if (hasCodes(reference)) {
    return { cells: wanted(forms.cells(reference)).map((cell) => withValues(catalogue, cell, options)), filings: [] };
  }
  const code = codeOf(reference);
  const having = forms.formsOf(code).filter((form) => forms.tables(code, form.taxonomy).length > 0);
  const filings = having.flatMap((form) => filingsOf(forms, code, form.taxonomy)).filter(isFiled);
  return { cells: [], filings: narrowed(filings, taxonomy) };
}

/** The tables of the variant that have the codes, where the table that was named does not. */
export function otherTables(forms: Forms, reference: TemplateReference, version?: string): string[] {
  if (reference.table === undefined || !hasCodes(reference)) return [];
  return forms.tablesWith({ ...reference, table: undefined }, version).map(({ code }) => code);
}

/** Says so where something is not on the forms that count, and where it is instead. */
export function formNotes(
  forms: Forms,
  reference: Reference,
  { cells, filings }: OnForm,
  { scope, taxonomy: wanted }: LookupOptions,
): string[] {
  const taxonomy = forms.taxonomy(wanted);
  const having = distinct([...cells, ...filings].map((part) => part.taxonomy));
  if (!taxonomy || having.includes(taxonomy.version)) return [];
  if (reference.type !== 'template' && having.length === 0) return [];
  const subject = taxonomy.current
    ? `Today's forms (taxonomy ${taxonomy.version})`
    : `The forms of taxonomy ${taxonomy.version}`;
  const absence = `${subject} have no ${formatReference(reference)}${scope ? ` for the scope ${scope}` : ''}.`;
  const elsewhere = reference.type === 'template' && !scope ? otherTables(forms, reference, wanted) : [];
  if (elsewhere.length > 0) return [`${absence} It is in ${elsewhere.join(', ')}.`];
  return [having.length > 0 ? `${absence} It is in taxonomy ${having.join(' and ')}.` : absence];
}

/** What a value is called in the language asked for, where no record says. */
export function valueName({ forms, names }: Catalogue, code: string, options: LookupOptions): Name | undefined {
  const { lang, taxonomy } = options;
  const part = lang && names.value(forms.value(code, taxonomy) ?? { code }, { ...options, lang });
  return part ? { name: part.label, headings: [], origin: part.origin } : undefined;
}

function howToGetText(catalogue: Catalogue, template: string, found: OnForm, taxonomy: string, lang = 'en'): string[] {
  const { forms } = catalogue;
  const inTaxonomy = <Part extends { taxonomy: string }>(parts: Part[]): Part[] =>
    parts.filter((part) => part.taxonomy === taxonomy);
  const entryPoints = [
    ...filedIn(forms, inTaxonomy(found.cells), taxonomy),
    ...inTaxonomy(found.filings).flatMap((filing) => filing.entryPoints),
  ];
  const act = actsFor(forms, template, entryPoints, taxonomy).find(
    (id) => !catalogue.acts().some((act) => act.id === id && act.languages.includes(lang)),
  );
  return [
    ...(act ? [`For its legal text, run "qrt fetch ${act.replace('-', '/')} --lang ${lang}".`] : []),
    ...(forms.workbookAct(taxonomy) ? [] : [`For EIOPA's English labels, run "qrt fetch ${taxonomy}".`]),
  ];
}

/** A miss in the light of the forms: what exists lacks only its text, and a code may be in another table. */
export function missOnForm(
  catalogue: Catalogue,
  reference: Reference,
  { lang, taxonomy }: LookupOptions,
  found: OnForm,
  miss: Miss,
): Miss {
  if (reference.type !== 'template') return miss;
  const { forms } = catalogue;
  const name = formatReference(reference);
  const [first] = [...found.cells, ...found.filings];
  if (first) {
    const cause = miss.reason.startsWith('unknown')
      ? `${name} is in taxonomy ${first.taxonomy}, but no text in the catalogue has it.`
      : miss.message;
    return {
      ...miss,
      message: [cause, ...howToGetText(catalogue, reference.template, found, first.taxonomy, lang)].join(' '),
    };
  }
  const nearest = otherTables(forms, reference, taxonomy).map((table) => `${table} ${formatSpec([reference.codes])}`);
  if (nearest.length > 0 && !forms.has(reference)) {
    const message = `Table ${codeOf(reference)} does not have that code. The forms have ${nearest.join(', ')}.`;
    return { reason: 'unknown-code', message, nearest, languages: [] };
  }
  const hasForm = miss.reason === 'unknown-template' && forms.formsOf(reference.template).length > 0;
  return hasForm ? { ...miss, message: `No form or text in the catalogue has ${name}.` } : miss;
}
