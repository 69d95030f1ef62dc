// The codes by which a filing names a metric or a value: s2md_met:mi251, s2c_PU:x10.
import { MEMBER, METRIC } from '../form.js';

export interface XbrlCode {
  type: 'metric' | 'value';
  /** In its canonical spelling. */
  number: string;
  /** Its place in the text, as for `slice`. */
  start: number;
  end: number;
}

const CODE = new RegExp(String.raw`(?<!\w)(?:(${METRIC})|${MEMBER})(?!\w)`, 'gi');

/** Languages and EIOPA's own codes are in small letters; countries, currencies and NACE codes in capitals. */
function canonicalValue(typed: string): string {
  const [domain = '', member = ''] = typed.slice('s2c_'.length).toUpperCase().split(':');
  return `s2c_${domain}:${domain === 'LA' || /^X\d+$/.test(member) ? member.toLowerCase() : member}`;
}

/** In the order of the text, in whatever case they are typed. One may stand inside a validation rule's term. */
export const findXbrlCodes = (text: string): XbrlCode[] =>
  Array.from(text.matchAll(CODE), ({ 0: typed, 1: metric, index: start }) => ({
    type: metric ? 'metric' : 'value',
    number: metric?.toLowerCase() ?? canonicalValue(typed),
    start,
    end: start + typed.length,
  }));
