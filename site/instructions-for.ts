import { partsOf } from '../src/model/codes.js';

/** More instructions than this are listed, not shown in full. */
export const MOST_IN_FULL = 3;

/** The instructions that name a cell or its whole row or column; for a lone code without one, those of its cells. */
export function instructionsFor<Entry extends { codes: readonly string[] }>(
  code: string,
  entries: readonly Entry[],
): Entry[] {
  const naming = (fits: (cell: string) => boolean): Entry[] =>
    entries.filter(({ codes }) => codes.some(fits)).sort((a, b) => a.codes.length - b.codes.length);
  const wanted = new Set([code, ...partsOf(code).reverse()]);
  const found = [...new Set([...wanted].flatMap((each) => naming((cell) => cell === each)))];
  return found.length > 0 ? found : naming((cell) => partsOf(cell).includes(code));
}
