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
  /** Its ink is pale or transparent. */
  faint: boolean;
  /** It runs into other words, or may belong to another table. */
  unclear?: boolean;
}

/** A straight line: a horizontal one has no height, a vertical one no width. */
export interface Rule extends Box {
  /** It has the colour of its background, or is painted over. */
  isUnseen: boolean;
}

/** What pdf.js finds on a page. */
export interface PrintedPage {
  number: number;
  width: number;
  height: number;
  spans: Span[];
  /** The words that are painted but do not show. */
  hidden: string;
  rules: Rule[];
  images: Box[];
  /** pdf.js passed over content that it could not decode. */
  damaged: boolean;
}

export const holds = ({ left, top, right, bottom }: Box, x: number, y: number): boolean =>
  left <= x && x < right && top <= y && y < bottom;

export const isHorizontal = ({ top, bottom }: Box): boolean => top === bottom;

export const middleOf = ({ left, right, baseline, size }: Span): [number, number] => [
  (left + right) / 2,
  baseline - size / 3,
];

export const isLevel = (a: Span, b: Span): boolean => Math.abs(a.baseline - b.baseline) < a.size / 3;
