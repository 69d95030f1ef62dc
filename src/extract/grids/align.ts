import { squash } from '../markup/plain.js';

/**
 * Pairs labels with codes in printed order, leaving out any of either, for the highest sum of `worth`.
 * A pair stands only if every pairing that gives the code other words, or none, is worse by `margin`.
 */
export function align<Label extends { text: string }, Code>(
  labels: readonly Label[],
  codes: readonly Code[],
  worth: (label: Label, code: Code) => number,
  margin: number,
): [Label, Code][] {
  const texts = labels.map(({ text }) => squash(text));
  const width = codes.length + 1;
  const size = (texts.length + 1) * width;
  const [gains, before, after] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  const at = (table: Float64Array, text: number, code: number): number => table[text * width + code] ?? 0;
  for (const [t, label] of labels.entries()) {
    for (const [c, code] of codes.entries()) {
      gains[t * width + c] = worth(label, code);
      const paired = at(before, t, c) + at(gains, t, c);
      before[(t + 1) * width + c + 1] = Math.max(paired, at(before, t, c + 1), at(before, t + 1, c));
    }
  }
  for (let t = texts.length - 1; t >= 0; t--) {
    for (let c = codes.length - 1; c >= 0; c--) {
      const paired = at(gains, t, c) + at(after, t + 1, c + 1);
      after[t * width + c] = Math.max(paired, at(after, t, c + 1), at(after, t + 1, c));
    }
  }
  return codes.flatMap((code, c): [Label, Code][] => {
    const totals = texts.map((_, t) => at(before, t, c) + at(gains, t, c) + at(after, t + 1, c + 1));
    const highest = Math.max(...totals);
    // Of two equal texts the first is a heading.
    const best = totals.findLastIndex((total) => total > highest - 1e-9);
    const unpaired = Array.from({ length: texts.length + 1 }, (_, t) => at(before, t, c) + at(after, t, c + 1));
    const rival = Math.max(...unpaired, ...totals.filter((_, t) => texts[t] !== texts[best]));
    return highest - rival >= margin ? [[labels[best] as Label, code]] : [];
  });
}
