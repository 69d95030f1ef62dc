import { CELL_TYPE_BY_LETTER, type CellType } from '../model/form.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const DATE = /^\d{4}-\d\d-\d\d(?:Z|[+-]\d\d:\d\d)?$/;
const PATTERNS: Partial<Record<CellType, RegExp>> = {
  monetary: DECIMAL,
  percent: DECIMAL,
  decimal: DECIMAL,
  integer: /^[+-]?\d+$/,
  boolean: /^(?:true|false|0|1)$/,
};

export const typeOf = (metric: string): CellType =>
  CELL_TYPE_BY_LETTER[metric['s2md_met:'.length] as keyof typeof CELL_TYPE_BY_LETTER];

export function hasType(value: string, type: CellType): boolean {
  if (type !== 'date') return PATTERNS[type]?.test(value) ?? true;
  const day = value.slice(0, 10);
  return DATE.test(value) && new Date(day).toJSON()?.slice(0, 10) === day;
}

/** One spelling for each value: `+01.50` gives `1.5`, and a boolean's `1` gives `true`. */
export function canonical(value: string | null, type: CellType): string | null {
  if (value === null || !PATTERNS[type]?.test(value)) return value;
  if (type === 'boolean') return String(value === 'true' || value === '1');
  const [whole = '', fraction = ''] = value.replace(/^[+-]?0*/, '').split('.');
  const decimals = /^\d*[1-9]/.exec(fraction)?.[0];
  const digits = (whole || '0') + (decimals ? `.${decimals}` : '');
  return value.startsWith('-') && digits !== '0' ? `-${digits}` : digits;
}
