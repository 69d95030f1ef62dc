import { FILERS, filersOf } from '../model/filer.js';
import { oneOf } from './filter.js';
import type { CatalogueReader, Filter, RecordOf } from './types.js';

export type Obligation = RecordOf<'obligation'>;

export interface ObligationFilter extends Omit<Filter, 'kind'> {
  filer?: Obligation['filer'];
  frequency?: Obligation['frequency'];
}

export const FREQUENCIES = ['opening', 'quarterly', 'annual', 'disclosure', 'on-event', 'unstated'] as const;

export function findObligations(catalogue: CatalogueReader, options: ObligationFilter): Obligation[] {
  const filer = options.filer && oneOf('filer', options.filer, FILERS);
  const frequency = options.frequency && oneOf('frequency', options.frequency, FREQUENCIES);
  return catalogue
    .records({ ...options, kind: 'obligation' })
    .filter((record) => record.kind === 'obligation')
    .filter((duty) => (!filer || filersOf(duty).includes(filer)) && (!frequency || duty.frequency === frequency));
}
