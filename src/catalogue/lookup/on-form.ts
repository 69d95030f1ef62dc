// What the forms add to a look-up.
import { formatSpec } from '../../model/codes.js';
import type { ListValue } from '../../model/form.js';
import { codeOf, formatReference, hasCodes, type Reference, type TemplateReference } from '../../model/reference.js';
import { actsFor, type Filing, filedIn, filingsOf } from '../forms/filings.js';
import { Forms, type FoundCell } from '../forms/forms.js';
import type { Names } from '../names/names.js';
import type { ShardReader } from '../shard-reader.js';
import type { LookupOptions, LookupResult, Miss } from '../types.js';

export type OnForm = Pick<LookupResult, 'cells' | 'filings'>;

interface Named {
  forms: Forms;
  names: Names;
}

function withValues({ forms, names }: Named, cell: FoundCell, options: LookupOptions): FoundCell {
  const values = forms.values(cell);
  if (!values) return cell;
  const { lang } = options;
  const named = (value: ListValue): NonNullable<FoundCell['values']>[number] => {
    const name = lang && names.value(value, { ...options, lang, taxonomy: cell.taxonomy });
    return name ? { ...value, label: name.label, origin: name.origin } : value;
  };
  return { ...cell, values: values.map(named) };
}

/** The cells that a reference names or, without codes, its variants. A scope keeps those that it files. */
export function findOnForm(catalogue: Named, reference: Reference, options: LookupOptions): OnForm {
  const [{ forms }, { scope }] = [catalogue, options];
  if (reference.type !== 'template') return { cells: [], filings: [] };
  const isFiled = ({ entryPoints }: Pick<Filing, 'entryPoints'>): boolean =>
    !scope || entryPoints.some(({ filer }) => filer === scope);
  const cellIsFiled = (cell: FoundCell): boolean =>
    !scope || isFiled({ entryPoints: filedIn(forms, [cell], cell.taxonomy) });
  if (hasCodes(reference)) {
    const cells = forms.cells(reference).filter(cellIsFiled);
    return { cells: cells.map((cell) => withValues(catalogue, cell, options)), filings: [] };
  }
  const code = codeOf(reference);
  const having = forms.formsOf(code).filter(({ taxonomy }) => forms.tables(code, taxonomy).length > 0);
  return { cells: [], filings: having.flatMap(({ taxonomy }) => filingsOf(forms, code, taxonomy)).filter(isFiled) };
}

/** The tables of today's variant that have the codes, where the table that was named does not. */
export function otherTables(forms: Forms, reference: TemplateReference): string[] {
  const cells = reference.table === undefined ? [] : forms.cells({ ...reference, table: undefined });
  return [...new Set(cells.filter(({ current }) => current).map(({ table }) => table))];
}

/** Says so where texts answer for something that is not on today's forms. */
export function formNotes(
  forms: Forms,
  reference: Reference,
  { cells, filings }: OnForm,
  { scope }: LookupOptions,
): string[] {
  const today = forms.taxonomy()?.version;
  if (!today || reference.type !== 'template') return [];
  if ([...cells, ...filings].some(({ taxonomy }) => taxonomy === today)) return [];
  const elsewhere = otherTables(forms, reference);
  const absence = `Today's forms (taxonomy ${today}) have no ${formatReference(reference)}${scope ? ` for scope ${scope}` : ''}.`;
  return [elsewhere.length > 0 && !scope ? `${absence} It is in ${elsewhere.join(', ')}.` : absence];
}

function howToGetText(shards: ShardReader, template: string, found: OnForm, taxonomy: string, lang = 'en'): string[] {
  const forms = new Forms(shards);
  const inTaxonomy = <Part extends { taxonomy: string }>(parts: Part[]): Part[] =>
    parts.filter((part) => part.taxonomy === taxonomy);
  const entryPoints = [
    ...filedIn(forms, inTaxonomy(found.cells), taxonomy),
    ...inTaxonomy(found.filings).flatMap((filing) => filing.entryPoints),
  ];
  const act = actsFor(forms, template, entryPoints, taxonomy).find(
    (id) => shards.editions({ act: id, lang }).length === 0,
  );
  return [
    ...(act ? [`For its legal text, run "qrt fetch ${act.replace('-', '/')} --lang ${lang}".`] : []),
    ...(forms.workbookAct(taxonomy) ? [] : [`For EIOPA's English labels, run "qrt fetch ${taxonomy}".`]),
  ];
}

/** A miss in the light of the forms: what exists lacks only its text, and a code may be in another table. */
export function missOnForm(
  shards: ShardReader,
  reference: Reference,
  { lang }: LookupOptions,
  found: OnForm,
  miss: Miss,
): Miss {
  if (reference.type !== 'template') return miss;
  const forms = new Forms(shards);
  const name = formatReference(reference);
  const [first] = [...found.cells, ...found.filings];
  if (first) {
    const cause = miss.reason.startsWith('unknown')
      ? `${name} is in taxonomy ${first.taxonomy}, but no text in the catalogue has it.`
      : miss.message;
    return {
      ...miss,
      message: [cause, ...howToGetText(shards, reference.template, found, first.taxonomy, lang)].join(' '),
    };
  }
  const nearest = otherTables(forms, reference).map((table) => `${table} ${formatSpec([reference.codes])}`);
  if (nearest.length > 0 && forms.cells(reference).length === 0) {
    const message = `Table ${codeOf(reference)} does not have that code. Nearest: ${nearest.join(', ')}.`;
    return { reason: 'unknown-code', message, nearest, languages: [] };
  }
  const hasForm = miss.reason === 'unknown-template' && forms.formsOf(reference.template).length > 0;
  return hasForm ? { ...miss, message: `No form or text in the catalogue has ${name}.` } : miss;
}
