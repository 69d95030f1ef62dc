import { findTemplates } from '../../model/template.js';
import { hasCode, type Line, wordsOf } from './lines.js';

/** The lines under one heading. */
export interface VariantText {
  code: string;
  title: string;
  /** The lines that hold its code and title, and the codes of its tables. */
  heading: Line[];
  body: Line[];
}

const loneText = (line: Line): string | undefined => {
  const words = wordsOf(line);
  return words.length === 1 && !hasCode(line) ? words[0] : undefined;
};

/** A template code that opens a line and has at most a title after it. A sentence goes on in lower case. */
function readHeading(line: Line): { code: string; parts: number; title: string } | undefined {
  const text = loneText(line)?.replace(/^[„“"«‘']\s?/, '') ?? '';
  const mention = /^[SE]/.test(text) ? findTemplates(text.slice(0, 24))[0] : undefined;
  if (mention?.start !== 0 || mention.parts < 4) return undefined;
  const title = text.slice(mention.end).replace(/^[\s—–:-]+/, '');
  return /^\p{Ll}/u.test(title) ? undefined : { code: mention.code, parts: mention.parts, title };
}

/** Cuts the lines at each variant's heading. Lines before the first heading come back as `preamble`. */
export function splitVariants(lines: readonly Line[]): { preamble: Line[]; variants: VariantText[] } {
  const preamble: Line[] = [];
  const variants = new Map<string, VariantText>();
  let current: VariantText | undefined;
  let titleDue = false;
  for (const line of lines) {
    const heading = readHeading(line);
    if (heading?.parts === 4) {
      // A heading may be repeated on each page of its grid.
      current = variants.get(heading.code) ?? { code: heading.code, title: heading.title, heading: [], body: [] };
      variants.set(heading.code, current);
      current.heading.push(line);
      titleDue = !heading.title;
      continue;
    }
    const text = titleDue && !heading ? loneText(line) : undefined;
    const title = text && (!current?.title || current.title === text) ? text : undefined;
    titleDue = false;
    if (!current) preamble.push(line);
    else if (heading?.title) current.body.push({ ...line, cells: [{ text: heading.title }] });
    else if (heading || title) {
      current.title ||= title ?? '';
      current.heading.push(line);
    } else current.body.push(line);
  }
  return { preamble, variants: [...variants.values()] };
}
