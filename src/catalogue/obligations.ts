import { FILERS, filersOf } from '../model/filer.js';
import type { EntryPoint } from '../model/form.js';
import { parseTemplate } from '../model/reference.js';
import { SCOPES } from '../model/scope.js';
import type { Catalogue } from './catalogue.js';
import { oneOf } from './filter.js';
import { type Filing, filingsOf } from './forms/filings.js';
import type { Forms } from './forms/forms.js';
import type { Filter, RecordOf } from './types.js';

export type Obligation = RecordOf<'obligation'>;

export interface ObligationFilter extends Omit<Filter, 'kind'> {
  /** Of the filings; by default today's. */
  taxonomy?: string | undefined;
  filer?: (typeof ALL_FILERS)[number];
  frequency?: Obligation['frequency'];
}

/** Those that articles name, and those that only entry points do. */
export const ALL_FILERS = [...FILERS, 'branch', 'spv'] as const;
export const FREQUENCIES = ['opening', 'quarterly', 'annual', 'disclosure', 'on-event', 'unstated'] as const;

export function findObligations(catalogue: Catalogue, options: ObligationFilter): Obligation[] {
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

/** Every value of the filter that finds a duty or an entry point. Public disclosure has its own, and is annual too. */
export function frequenciesOf(due: Obligation | EntryPoint): Obligation['frequency'][] {
  const isDisclosure = 'purpose' in due ? due.purpose === 'disclosure' : due.frequency === 'disclosure';
  return isDisclosure ? ['annual', 'disclosure'] : [due.frequency ?? 'unstated'];
}

/** A taxonomy's variants with the entry points that fit a filter. One that names an act or language asks for texts alone. */
export function findFilings(forms: Forms, options: ObligationFilter): Filing[] {
  if (options.act || options.lang) return [];
  const filer = options.filer && oneOf('filer', options.filer, ALL_FILERS);
  const frequency = options.frequency && oneOf('frequency', options.frequency, FREQUENCIES);
  const ofFunds = filer === 'ring-fenced-fund';
  const filers = [!ofFunds && filer, options.scope && oneOf('scope', options.scope, SCOPES)].filter(Boolean);
  const fits = (entryPoint: EntryPoint): boolean =>
    filers.every((wanted) => wanted === entryPoint.filer) &&
    (!frequency || frequenciesOf(entryPoint).includes(frequency));
  return filingsOf(forms, options.template && parseTemplate(options.template), options.taxonomy || undefined)
    .map((filing) => ({ ...filing, entryPoints: filing.entryPoints.filter(fits) }))
    .filter(({ variant, entryPoints }) => entryPoints.length > 0 && (!ofFunds || variant.startsWith('SR.')));
}
