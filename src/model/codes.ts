export type AxisLetter = 'C' | 'R' | 'Z';

/** One code (`from` equals `to`) or a range of codes on one axis. */
export interface Span {
  from: string;
  to: string;
}

/** Every listed column with every listed row. One list alone names whole columns, rows or sheets. */
export type CodeGroup = Record<AxisLetter, Span[]>;

/** What the first column of an instruction row says, before ranges are resolved. */
export type CodeSpec = CodeGroup[];

export const AXES: readonly AxisLetter[] = ['C', 'R', 'Z'];

export const AXIS_NAMES = { C: 'column', R: 'row', Z: 'z' } as const;

/** The letters of a code, as a pattern to build on. S.36 has NC columns; the ECB's add-ons have EC and ER. */
export const CODE_LETTERS = '(?:[EN]?[CR]|Z)';

/** A whole code, as a pattern to build on. */
export const AXIS_CODE = `${CODE_LETTERS}\\d{4}`;

const WHOLE_CODE = new RegExp(`^${AXIS_CODE}$`);

export const axisOf = (code: string): AxisLetter => code[code[0] === 'E' || code[0] === 'N' ? 1 : 0] as AxisLetter;

export const isAxisCode = (text: string): boolean => WHOLE_CODE.test(text);

/** Column, row, sheet; then by number, since NC0040 stands between C0031 and C0050. */
export function compareCodes(a: string, b: string): number {
  const [first, second] = [axisOf(a) + a.slice(-4) + a, axisOf(b) + b.slice(-4) + b];
  return Number(first > second) - Number(first < second);
}

/** `C0010/R0030` gives `['C0010', 'R0030']`. By hand, since `split` takes several times as long on so short a text. */
export function partsOf(cell: string): string[] {
  const at = cell.indexOf('/');
  if (at < 0) return [cell];
  return cell.includes('/', at + 1) ? cell.split('/') : [cell.slice(0, at), cell.slice(at + 1)];
}

/** The canonical order is column, row, sheet. */
export const cellOf = (parts: readonly string[]): string => parts.toSorted(compareCodes).join('/');

export const isRange = (span: Span): boolean => span.from !== span.to;

/** A range holds codes of its ends' families only: NC0040 is in no range of C codes, and C0045 is in NC0040-C0050. */
export function spanHolds({ from, to }: Span, code: string): boolean {
  if (from[0] === to[0]) return from <= code && code <= to;
  const [letters, number] = [code.slice(0, -4), code.slice(-4)];
  return (from.startsWith(letters) || to.startsWith(letters)) && from.slice(-4) <= number && number <= to.slice(-4);
}

export const spansHold = (spans: readonly Span[], code: string): boolean => spans.some((span) => spanHolds(span, code));

export const spansOf = (spec: CodeSpec): Span[] => spec.flatMap(({ C, R, Z }) => C.concat(R, Z));

/** Whether every part of a cell, or a lone code, lies inside the printed codes and ranges. */
export function specHolds(spec: CodeSpec, cell: string): boolean {
  const parts = partsOf(cell);
  return spec.some((group) => parts.every((code) => group[axisOf(code)]?.some((span) => spanHolds(span, code))));
}

/** The canonical, language-neutral form: `C0010-C0120,C0200/R0110; C0300/R0120`. */
export function formatSpec(spec: CodeSpec): string {
  const formatSpan = (span: Span): string => (isRange(span) ? `${span.from}-${span.to}` : span.from);
  const formatGroup = (group: CodeGroup): string =>
    AXES.filter((axis) => group[axis].length > 0)
      .map((axis) => group[axis].map(formatSpan).join(','))
      .join('/');
  return spec.map(formatGroup).join('; ');
}

/** The cells that a spec names. A range gives its two ends and the known codes between them, never a guess. */
export function resolveSpec(spec: CodeSpec, knownBetween: (span: Span) => readonly string[]): string[] {
  const expand = (span: Span): string[] => (isRange(span) ? [span.from, ...knownBetween(span), span.to] : [span.from]);
  const cells = spec.flatMap((group) =>
    AXES.map((axis) => [...new Set(group[axis].flatMap(expand))])
      .filter((codes) => codes.length > 0)
      .reduce((cells, codes) => cells.flatMap((cell) => codes.map((code) => `${cell}/${code}`))),
  );
  return [...new Set(cells)];
}
