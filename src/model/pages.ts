/** The pages of a PDF as they are cited in English: `p. 7`, `pp. 7–8`. */
export const pagesInWords = ([first, last]: readonly [number, number]): string =>
  first === last ? `p. ${first}` : `pp. ${first}–${last}`;
