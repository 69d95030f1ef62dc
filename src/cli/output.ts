export const EXIT = { nothingFound: 1, faultsFound: 1, badUse: 2, bug: 70 } as const;

const MAY_COLOUR = !process.env.NO_COLOR && process.env.TERM !== 'dumb';
const WIDEST = 100;
/** Imported text must not steer a terminal. */
const CONTROL = /(?![\n\t]|\r\n)\p{Cc}/gu;
/** Stands for the escape character in our own styles until they are printed. No decoded text holds half a pair. */
const OUR_ESCAPE = '\uDFFF\0';

export const withoutControls = (text: string): string => text.replace(CONTROL, '');
const shown = (text: string): string => `${text.split(OUR_ESCAPE).map(withoutControls).join('\x1b')}\n`;

let collected: string[] | undefined;

/** Collects what is printed from now on, in place of standard output. `undefined` ends that. */
export function printInto(pieces: string[] | undefined): void {
  collected = pieces;
}

const inTerminal = (): boolean => !collected && process.stdout.isTTY;
const write = (text: string): void => void (collected ? collected.push(text) : process.stdout.write(text));

const style =
  (on: number, off: number) =>
  (text: string): string =>
    MAY_COLOUR && inTerminal() && text ? `${OUR_ESCAPE}[${on}m${text}${OUR_ESCAPE}[${off}m` : text;

export const bold = style(1, 22);
export const dim = style(2, 22);
export const yellow = style(33, 39);

/** Prints text for people on standard output. */
export const print = (text = ''): void => write(shown(text));

/** Prints on standard error. */
export const warn = (text: string): void => void process.stderr.write(shown(text));

export const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

/** Indents text. In a terminal it also breaks lines at spaces; in a pipe a paragraph stays one line, for grep. */
export function wrap(text: string, indent = '  ', hanging = indent): string {
  const width = inTerminal() ? Math.min(process.stdout.columns || WIDEST, WIDEST) : Infinity;
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    const [first = '', ...words] = paragraph.split(' ');
    let line = (lines.length > 0 ? hanging : indent) + first;
    for (const word of words) {
      if (line.length + word.length < width) line += ` ${word}`;
      else {
        lines.push(line);
        line = hanging + word;
      }
    }
    lines.push(line);
  }
  return lines.join('\n');
}

/** Rows as aligned columns. The last column is not padded. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) => (indent + row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')).trimEnd())
    .join('\n');
}
