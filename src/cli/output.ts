import { stderr, stdout } from './streams.js';

export const EXIT = { nothingFound: 1, faultsFound: 1, badUse: 2, bug: 70 } as const;

const MAY_COLOUR = !process.env.NO_COLOR && process.env.TERM !== 'dumb';
const WIDEST = 100;
/** Imported text must not steer a terminal. This is `\p{Cc}`, which would take a millisecond to look up. */
const CONTROL = /(?![\n\t]|\r\n)[^ -~\xa0-\uffff]/g;
/** Stands for the escape character in our own styles until they are printed. No decoded text holds half a pair. */
const OUR_ESCAPE = '\uDFFF\0';

export const withoutControls = (text: string): string => text.replace(CONTROL, '');
const shown = (text: string): string => `${text.split(OUR_ESCAPE).map(withoutControls).join('\x1b')}\n`;

let isForFile = false;
const terminal = (): NodeJS.WriteStream | undefined => (isForFile ? undefined : stdout.terminal());

/** The content of a file that holds what would be printed, without a terminal's colours and line breaks. */
export function forFile(render: () => string): string {
  isForFile = true;
  try {
    return shown(render());
  } finally {
    isForFile = false;
  }
}

const style =
  (on: number, off: number) =>
  (text: string): string =>
    MAY_COLOUR && terminal() && text ? `${OUR_ESCAPE}[${on}m${text}${OUR_ESCAPE}[${off}m` : text;

export const bold = style(1, 22);
export const dim = style(2, 22);
export const yellow = style(33, 39);

/** Prints text for people on standard output. */
export const print = (text = ''): void => stdout.write(shown(text));

/** Prints on standard error. */
export const warn = (text: string): void => stderr.write(shown(text));

export const asJson = (value: unknown): string => JSON.stringify(value, null, 2);
export const printJson = (value: unknown): void => print(asJson(value));

type Part = string | false | null | undefined | readonly Part[];

/** Joins parts, and lists of them, leaving out those that are empty. */
const joinedBy =
  (separator: string) =>
  (...parts: Part[]): string =>
    (parts as unknown[]).flat(Infinity).filter(Boolean).join(separator);

export const lines = joinedBy('\n');
export const blocks = joinedBy('\n\n');
export const dotted = joinedBy(' · ');

/** Indents text. In a terminal it also breaks lines at spaces; in a pipe a paragraph stays one line, for grep. */
export function wrap(text: string, indent = '  ', hanging = indent): string {
  const width = terminal() ? Math.min(terminal()?.columns || WIDEST, WIDEST) : Infinity;
  const wrapped: string[] = [];
  for (const paragraph of text.split('\n')) {
    const [first = '', ...words] = paragraph.split(' ');
    let line = (wrapped.length > 0 ? hanging : indent) + first;
    for (const word of words) {
      if (line.length + word.length < width) line += ` ${word}`;
      else {
        wrapped.push(line);
        line = hanging + word;
      }
    }
    wrapped.push(line);
  }
  return wrapped.join('\n');
}

/** One of a list: indented, and more so where it runs on. */
export const item = (text: string): string => wrap(text, '  ', '    ');

/** Text after a word that calls for attention. */
export const notice = (lead: string, text: string): string => yellow(wrap(text, lead, ' '.repeat(lead.length)));

/** Rows as aligned columns. The last column is not padded. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd())
    .join('\n');
}
