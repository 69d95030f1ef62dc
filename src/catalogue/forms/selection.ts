import { QrtError } from '../../model/error.js';
import type { FormTable } from '../../model/form.js';
import { codeOf, parseReference } from '../../model/reference.js';
import { oneOf } from '../filter.js';
import type { Forms } from './forms.js';

export interface FormSelection {
  /** Today's unless named. */
  taxonomy?: string | undefined;
  /** A template, variant or table. */
  template?: string | undefined;
  /** One kind of filing, such as `qrs`. */
  entryPoint?: string | undefined;
}

/** The tables that are asked for, in the workbook's order. Throws a `QrtError` where there is none. */
export function selectTables(forms: Forms, wanted: FormSelection): { taxonomy: string; tables: FormTable[] } {
  const { version = '', templates = [], entryPoints = [] } = forms.taxonomy(wanted.taxonomy || undefined) ?? {};
  const reference = wanted.template ? parseReference(wanted.template) : undefined;
  const code = reference?.type === 'template' ? codeOf(reference) : wanted.template;
  const filings = entryPoints.map(({ code }) => code);
  const filing = wanted.entryPoint && oneOf('entry-point', wanted.entryPoint, filings);
  const tables = (code ? [code] : templates)
    .flatMap((each) => forms.tables(each, version))
    .filter((table) => !filing || table.entryPoints.includes(filing));
  if (tables.length > 0) return { taxonomy: version, tables };
  throw new QrtError(
    'nothing-to-export',
    `Taxonomy ${version} has no ${code ?? 'form'}${filing ? ` in ${filing}` : ''}.`,
  );
}
