import { FILERS, filersOf } from '../model/filer.js';
import type { EntryPoint } from '../model/form.js';
import { parseTemplate } from '../model/reference.js';
import { SCOPES } from '../model/scope.js';
import { oneOf } from './filter.js';
import { type Filing, filingsOf } from './forms/filings.js';
import type { Forms } from './forms/forms.js';
import type { CatalogueReader, Filter, RecordOf } from './types.js';

export type Obligation = RecordOf<'obligation'>;

export interface ObligationFilter extends Omit<Filter, 'kind'> {
  filer?: (typeof ALL_FILERS)[number];
  frequency?: Obligation['frequency'];
}

/** Those that articles name, and those that only entry points do. */
export const ALL_FILERS = [...FILERS, 'branch', 'spv'] as const;
export const FREQUENCIES = ['opening', 'quarterly', 'annual', 'disclosure', 'on-event', 'unstated'] as const;

export function findObligations(catalogue: CatalogueReader, options: ObligationFilter): Obligation[] {
  const filer = options.filer && oneOf('filer', options.filer, ALL_FILERS);
  const frequency = options.frequency && oneOf('frequency', options.frequency, FREQUENCIES);
  return catalogue
    .records({ ...options, kind: 'obligation' })
    .filter((record) => record.kind === 'obligation')
    .filter(
      (duty) =>
        (!filer || filersOf(duty).some((each) => each === filer)) &&
        (!frequency || frequenciesOf(duty).includes(frequency)),
    );
}

/** Where deadlines are set. The acts on templates have none. */
export const DEADLINES = {
  act: 'https://eur-lex.europa.eu/eli/reg_del/2015/35',
  calendar: 'https://www.eiopa.europa.eu/tools-and-data/supervisory-reporting-dpm-and-xbrl_en',
};

/** Every value of the filter that finds a duty or an entry point. Public disclosure has its own, and is annual too. */
export function frequenciesOf(due: Obligation | EntryPoint): Obligation['frequency'][] {
  const isDisclosure = 'purpose' in due ? due.purpose === 'disclosure' : due.frequency === 'disclosure';
  return isDisclosure ? ['annual', 'disclosure'] : [due.frequency ?? 'unstated'];
}

/** Today's variants with the entry points that fit a filter. One that names an act or language asks for texts alone. */
export function findFilings(forms: Forms, options: ObligationFilter): Filing[] {
  if (options.act || options.lang) return [];
  const filer = options.filer && oneOf('filer', options.filer, ALL_FILERS);
  const frequency = options.frequency && oneOf('frequency', options.frequency, FREQUENCIES);
  const ofFunds = filer === 'ring-fenced-fund';
  const filers = [!ofFunds && filer, options.scope && oneOf('scope', options.scope, SCOPES)].filter(Boolean);
  const fits = (entryPoint: EntryPoint): boolean =>
    filers.every((wanted) => wanted === entryPoint.filer) &&
    (!frequency || frequenciesOf(entryPoint).includes(frequency));
  return filingsOf(forms, options.template && parseTemplate(options.template))
    .map((filing) => ({ ...filing, entryPoints: filing.entryPoints.filter(fits) }))
    .filter(({ variant, entryPoints }) => entryPoints.length > 0 && (!ofFunds || variant.startsWith('SR.')));
}
