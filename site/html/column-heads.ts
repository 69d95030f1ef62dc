/** One cell of a nested table header. */
export interface HeadCell {
  /** Undefined for the blank under a heading that is also a column of its own. */
  label?: string;
  colSpan: number;
  rowSpan: number;
  /** The index of the first column beneath it. */
  column: number;
}

/** The rows of a nested header, from each column's headings (outermost first, its own label last). */
export function columnHeads(paths: readonly (readonly string[])[]): HeadCell[][] {
  const depth = Math.max(0, ...paths.map((path) => path.length));
  const rows: HeadCell[][] = Array.from({ length: depth }, () => []);
  const place = (level: number, from: number, to: number): void => {
    for (let column = from, end = from + 1; column < to; column = end++) {
      const label = paths[column]?.[level];
      while (label && end < to && paths[end]?.[level] === label) end++;
      const hasChildren = paths.slice(column, end).some((path) => path.length > level + 1);
      // Neighbours that merely share a label stay apart.
      if (!hasChildren) end = column + 1;
      rows[level]?.push({ label, column, colSpan: end - column, rowSpan: hasChildren ? 1 : depth - level });
      if (hasChildren) place(level + 1, column, end);
    }
  };
  place(0, 0, paths.length);
  return rows;
}
