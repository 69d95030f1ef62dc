// All measures are points from the top left corner of a page that is turned so that most of its text is upright.

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Characters of one font on one baseline. */
export interface Span {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  style: '' | 'b' | 'i';
  /** It runs up or down the page, as some column headings do, or across it, as a watermark does. */
  turned?: 'sideways' | 'slanted';
  struck?: boolean;
}

/** What pdf.js finds on a page. */
export interface PrintedPage {
  number: number;
  width: number;
  height: number;
  spans: Span[];
  /** Straight lines: a horizontal one has no height, a vertical one no width. */
  rules: Box[];
  images: Box[];
  /** pdf.js passed over content that it could not decode. */
  damaged: boolean;
}

export const holds = ({ left, top, right, bottom }: Box, x: number, y: number): boolean =>
  left <= x && x < right && top <= y && y < bottom;

export const isHorizontal = ({ top, bottom }: Box): boolean => top === bottom;

/** The value that this share of the values lies below. */
export const quantile = (values: readonly number[], share: number): number | undefined =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
