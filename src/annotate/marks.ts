// What a single cell says, before the layout around it is looked at.
import { AXES } from '../model/codes.js';
import { QrtError } from '../model/error.js';
import { MAX_REFERENCE_LENGTH, scanReference } from '../model/reference.js';
import { familyOf } from '../model/template.js';
import { remembering } from './remembering.js';
import type { TextCell } from './types.js';

/** A cell that holds a code, or the two or three codes of one cell of a template. */
export interface Mark extends TextCell {
  codes: string[];
  /** The axes of the codes: `R`, `CR`. */
  shape: string;
  /** Where the cell itself names one. */
  template: string | undefined;
  /** `exact`: R0030, in any case. `short`: r30. `worded`: beside other words. */
  form: 'exact' | 'short' | 'worded';
}

const MAX_CODES = 1_000_000;
const MAY_HOLD_CODE = /[CRZ] ?\d/i;
const FULL_CODE = /[CRZ] ?\d{4}/i;
const CODE_AT_EDGE = /^[^\p{L}\d]*[CRZ]\d{4}(?![\p{L}\d])|(?<![\p{L}\d])[CRZ]\d{4}[^\p{L}\d]*$/iu;
/** Stricter than in a reference: one separator throughout, so the date in `S.02.01 31.12.2025` is no variant. */
const TEMPLATE_IN_TEXT = /(?<![\p{L}\d])(?:SR|SE|S|E)[._ -]?\d\d([._ -]?)\d\d(?:\1\d\d){0,2}(?!\d)/giu;
/** Such as SPV.01.01.20. Its codes must not be taken for those of the template that is named next to it. */
const OTHER_TEMPLATE = /(?<![\p{L}\d])(?!(?:SR|SE|S|E)\.)[A-Z]{1,3}(?:\.\d\d){3}(?!\d)/gu;

function readCodes(text: string): Omit<Mark, keyof TextCell> | undefined {
  const { codes: group, rest, variant, template } = scanReference(text);
  const spans = AXES.flatMap((axis) => group[axis]);
  const axes = AXES.filter((axis) => group[axis].length > 0);
  if (spans.length === 0 || spans.length > axes.length || spans.some(({ from, to }) => from !== to)) return undefined;
  if (rest && !CODE_AT_EDGE.test(text)) return undefined;
  return {
    codes: spans.map(({ from }) => from),
    shape: axes.join(''),
    template: rest ? namingOf(text, new Set()).templates[0] : (variant ?? template),
    form: rest ? 'worded' : template || FULL_CODE.test(text) ? 'exact' : 'short',
  };
}

/** The cells that hold codes. A long list repeats a few of them, so each text is read once. */
export function marksIn(cells: readonly TextCell[]): Mark[] {
  const read = remembering(readCodes);
  const marks: Mark[] = [];
  for (const { row, column, text } of cells) {
    const found = text.length <= MAX_REFERENCE_LENGTH && MAY_HOLD_CODE.test(text) && read(text);
    if (found && marks.push({ row, column, text, ...found }) > MAX_CODES) {
      throw new QrtError('too-large', `A sheet has more than ${MAX_CODES.toLocaleString('en')} codes, the limit.`);
    }
  }
  return marks;
}

export interface Naming {
  /** The templates or variants in a text. */
  templates: string[];
  /** The text starts with one. */
  leading: boolean;
  /** The text is one and nothing else. */
  alone: boolean;
}

/** The templates that a title, a sheet's name or a file's name mentions. Without dots, only known ones count. */
export function namingOf(text: string, known: ReadonlySet<string>): Naming {
  const found = [...text.matchAll(TEMPLATE_IN_TEXT)].flatMap((match) => {
    const { template, variant } = scanReference(match[0]);
    const counts = template && (match[1] === '.' || known.has(familyOf(template)));
    return counts ? { code: variant ?? template, start: match.index, end: match.index + match[0].length } : [];
  });
  for (const { 0: code, index } of text.matchAll(OTHER_TEMPLATE))
    found.push({ code, start: index, end: index + code.length });
  found.sort((a, b) => a.start - b.start);
  const isBlank = (part: string): boolean => !/[\p{L}\d]/u.test(part);
  const [first] = found;
  const leading = first !== undefined && isBlank(text.slice(0, first.start));
  return { templates: found.map(({ code }) => code), leading, alone: leading && isBlank(text.slice(first.end)) };
}
