import type { Flag } from '../../model/entry.js';
import { openingTemplate } from '../codes.js';
import { hasCode, type Line, wordsOf } from './lines.js';

/** The lines under one heading. */
export interface VariantText {
  code: string;
  title: string;
  /** The lines that hold its code and title, and the codes of its tables. */
  heading: Line[];
  /** The line of `heading` that holds the title alone. */
  titleLine?: Line;
  body: Line[];
  flags: Flag[];
  /** Signs that a part of the grid is missing, a sentence each. */
  gaps: string[];
}

const loneText = (line: Line): string | undefined => {
  const words = wordsOf(line);
  return words.length === 1 && !hasCode(line) ? words[0] : undefined;
};

/** A template code that opens a line and has at most a title after it. A sentence goes on in lower case. */
function readHeading(line: Line): { code: string; parts: number; title: string } | undefined {
  const text = loneText(line)?.replace(/^[„“"«‘']\s?/, '') ?? '';
  const mention = /^[A-Z]{1,3}\./.test(text) ? openingTemplate(text) : undefined;
  if (!mention || mention.parts < 4) return undefined;
  const title = mention.rest.replace(/^[\s—–:-]+/, '');
  return /^\p{Ll}/u.test(title) ? undefined : { code: mention.code, parts: mention.parts, title };
}

/** Cuts the lines at each variant's heading, repeated or not. Lines before the first come back as `preamble`. */
export function splitAtHeadings(lines: readonly Line[]): { preamble: Line[]; stretches: VariantText[] } {
  const preamble: Line[] = [];
  const stretches: VariantText[] = [];
  let titleDue = false;
  for (const line of lines) {
    const heading = readHeading(line);
    if (heading?.parts === 4) {
      stretches.push({ code: heading.code, title: heading.title, heading: [line], body: [], flags: [], gaps: [] });
      titleDue = !heading.title;
      continue;
    }
    const current = stretches.at(-1);
    const title = titleDue && !heading ? loneText(line) : undefined;
    titleDue = false;
    if (!current) preamble.push(line);
    else if (heading?.title) current.body.push({ ...line, cells: [{ text: heading.title }] });
    else if (heading || title) {
      if (title) Object.assign(current, { title, titleLine: line });
      current.heading.push(line);
    } else current.body.push(line);
  }
  return { preamble, stretches };
}
