// What a single cell says, before the layout around it is looked at.
import { isOneCell, writtenCodes } from '../../catalogue/names/asked-codes.js';
import { AXES } from '../../model/codes.js';
import { codeOf, hasCodes, MAX_TERM_LENGTH, type Mentioned, scanReference } from '../../model/reference.js';
import { type FoundReference, findReferences } from '../../model/references/find.js';

/** A code, or the two or three codes of one cell of a template. */
export interface Codes {
  codes: string[];
  /** The axes of the codes: `R`, `CR`. */
  shape: string;
  /** Where the cell itself names one. */
  template: string | undefined;
  /** `exact`: R0030, in any case. `short`: r30. `leading` and `trailing`: before or after other words. */
  form: 'exact' | 'short' | 'leading' | 'trailing';
}

export interface Naming {
  /** The templates, variants or tables that a text names without codes. */
  templates: string[];
  /** The text starts with one. */
  leading: boolean;
  /** The text is one, with no more than a prefix or a word such as "template". */
  alone: boolean;
}

export interface CellReading {
  /** How many references with codes it holds. */
  references: number;
  /** Where that is one, which names one cell and is not buried in a formula or sentence. */
  codes?: Codes | undefined;
  naming?: Naming | undefined;
}

/** Such as "Spalte 10", which counts only where it is all that a cell holds. */
const MAY_BE_SHORT_FORM = /^\D{1,20}\d{1,4}\D{0,3}$/;
const LONGEST_TITLE = 300;

const isBlank = (text: string): boolean => !/[\p{L}\d]/u.test(text);

export const holdsCodes = (found: Pick<FoundReference, 'codes' | 'fault'>): boolean =>
  hasCodes(found) || found.fault !== undefined;

const templateOf = ({ template, ...parts }: Mentioned): string | undefined =>
  template && codeOf({ template, ...parts });

function codesOf(mentioned: Mentioned, form: Codes['form']): Codes | undefined {
  if (!hasCodes(mentioned) || !isOneCell(mentioned.codes)) return undefined;
  const shape = AXES.filter((axis) => mentioned.codes[axis].length > 0).join('');
  return { codes: writtenCodes(mentioned.codes), shape, template: templateOf(mentioned), form };
}

function codesAtEdge(text: string, found: FoundReference): Codes | undefined {
  const [before, after] = [text.slice(0, found.start), text.slice(found.end)];
  if (found.fault || /[=<>]/.test(before + after)) return undefined;
  return isBlank(before) || isBlank(after) ? codesOf(found, isBlank(before) ? 'leading' : 'trailing') : undefined;
}

/** Without dots, only `known` templates count: S1301 may be the number of an account. */
export function namingOf(text: string, known: ReadonlySet<string>, found = findReferences(text)): Naming | undefined {
  const named = found.filter(
    (each) => each.template && !hasCodes(each) && (known.has(each.template) || /\d\.\d/.test(text)),
  );
  const [first] = named;
  if (!first || text.length > LONGEST_TITLE) return undefined;
  const isOneWord = !/\s/.test(text.trim()) && isBlank(text.slice(first.end));
  const alone = found.length === 1 && (isOneWord || !scanReference(text).rest);
  const templates = named.flatMap((each) => templateOf(each) ?? []);
  return { templates, leading: alone || isBlank(text.slice(0, first.start)), alone };
}

/** Undefined for a cell that names no code and no template. */
export function readCell(text: string, known: ReadonlySet<string>): CellReading | undefined {
  // A text in which an earlier run has put labels is not labelled again.
  if (text.includes('⟦')) return undefined;
  const found = findReferences(text);
  const references = found.filter(holdsCodes);
  const [first] = references;
  const mayBeOne = first
    ? references.length <= AXES.length && !first.fault && text.length <= MAX_TERM_LENGTH
    : found.length > 0 || MAY_BE_SHORT_FORM.test(text);
  const whole = mayBeOne ? scanReference(text) : undefined;
  const isExact = whole?.template !== undefined || (first !== undefined && /\d{4}/.test(text));
  const alone = whole && !whole.rest ? codesOf(whole, isExact ? 'exact' : 'short') : undefined;
  if (alone) return { references: 1, codes: alone };
  const codes = first && references.length === 1 ? codesAtEdge(text, first) : undefined;
  const naming = namingOf(text, known, found);
  return first || naming ? { references: references.length, codes, naming } : undefined;
}
