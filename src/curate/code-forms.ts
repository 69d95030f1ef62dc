import { partsOf } from '../model/codes.js';
import type { Draft } from '../model/entry.js';
import type { Mender } from './wording.js';
import { replacer } from './wording.js';

/** A code that lacks its first zero, or has the letter O for it. Needed by the errata's S.01.01. */
const SHORT_CODE = /(?<![\p{L}\d])[CRZ]O?\d{3}(?![\p{L}\d])/gu;
/** A typesetter's space after "S.", which in German also abbreviates "page". Needed by 2016/1868 S.24.01. */
const SPACED_TEMPLATE = /(?<![\p{L}\d])SR?\. \d\d\.\d\d(?!\d)/gu;

const closeUp = replacer('spelling', SPACED_TEMPLATE, (printed) => printed.replace(' ', ''));

/** Writes the codes in an entry's wording in their one form, so that they are found and linked. */
export function codeFormMender(draft: Draft): Mender {
  const targeted = draft.kind === 'amendment' ? draft.targets.flatMap(({ codes }) => codes) : [];
  // R010 may be R0010 or R0100, so only a code that the entry is known to be about is filled.
  const own = new Set([...draft.codes, ...targeted].flatMap(partsOf));
  const fill = replacer('spelling', SHORT_CODE, (printed) => {
    const code = `${printed[0]}0${printed.slice(-3)}`;
    return own.has(code) ? code : printed;
  });
  return (text, record) => fill(closeUp(text, record), record);
}
