const PIPE = /(?<!\\)\|/;

/** The line under the header of a Markdown table: `|---|:--:|`. */
export const isPipeRule = (line: string): boolean =>
  /^[-:|\s]+$/.test(line) && line.includes('|') && line.includes('-');

export const hasPipe = (line: string): boolean => PIPE.test(line);

export const isFenced = (line: string): boolean => /^\s*\|.*\|\s*$/.test(line);

/** The cells of a row of a Markdown table. */
export function pipeCells(line: string): string[] {
  const cells = line
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(PIPE);
  return cells.map((cell) =>
    cell
      .replaceAll('\\|', '|')
      // Converters keep the line ends of the page as <br>, and invent a name for an empty header cell.
      .replace(/<br ?\/?>(?=\p{Ll}(?!\)))/gu, ' ')
      .trim()
      .replace(/^Col\d+$/, ''),
  );
}
