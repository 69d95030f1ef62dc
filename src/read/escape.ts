/** Plain text as marked text: nothing in it is taken for markup. */
export const escapeMarks = (text: string): string => text.replace(/[<&*$\\]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A footnote's number as the PDF converters write it: ⁽¹⁾. */
export const footnoteMark = (digits: string): string =>
  `⁽${digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)))}⁾`;
