import { plain } from '../extract/markup/plain.js';
import { type Block, isText, textsOf } from '../model/block.js';
import type { Correction } from '../model/correction.js';
import type { Draft } from '../model/entry.js';
import { QrtError } from '../model/error.js';
import { readText } from '../read/text.js';

const linesOf = ({ line }: Correction): number[] => (Array.isArray(line) ? line : [line]);
const holds = ([first, last]: readonly [number, number], line: number): boolean => first <= line && line <= last;
const lineText = (block: Block): string => textsOf(block).join('\t');

function rewrite(block: Block, expected: string, replacement: string): Block[] {
  const text = lineText(block).replace(expected, () => replacement);
  return readText(text).map((part, index) => ({
    ...part,
    ...(isText(part) && isText(block) && { type: block.type, indent: block.indent }),
    ...(part.type === 'row' &&
      block.type === 'row' &&
      part.cells.length === block.cells.length && { spans: block.spans }),
    lines: block.lines,
    onLine: block.onLine,
    afterGap: index === 0 && block.afterGap,
  })) as Block[];
}

/** Mends faults of the source before anything is extracted. A correction that no longer fits is an error. */
export function applyCorrections(blocks: readonly Block[], corrections: readonly Correction[], name: string): Block[] {
  const corrected = [...blocks];
  for (const correction of corrections) {
    for (const line of linesOf(correction)) {
      const { expect, replace } = correction;
      const index = corrected.findIndex((block) => holds(block.lines, line) && lineText(block).includes(expect));
      const block = corrected[index];
      const count = block ? lineText(block).split(expect).length - 1 : 0;
      if (!block || count !== 1) {
        const found = count === 0 ? 'is not there' : `is there ${count} times`;
        const message = `${name}, line ${line}: a correction expects ${JSON.stringify(expect)}, which ${found}.`;
        throw new QrtError('stale-correction', message);
      }
      if (replace !== undefined) corrected.splice(index, 1, ...rewrite(block, expect, replace));
    }
  }
  return corrected;
}

const width = ({ source }: Draft): number => source.lines[1] - source.lines[0];

/** The entries on a line that show the words, or else the narrowest ones. */
function concerned(drafts: readonly Draft[], line: number, words: string): Draft[] {
  const onLine = drafts.filter((draft) => holds(draft.source.lines, line));
  const shows = ({ label, markdown, codes }: Draft): boolean =>
    label.includes(words) || markdown.includes(words) || codes.some((code) => words.includes(code));
  const showing = words ? onLine.filter(shows) : [];
  const narrowest = Math.min(...onLine.map(width));
  const subPoints = drafts.filter((draft) => draft.kind === 'amendment' && draft.parentLines?.includes(line));
  return subPoints.concat(showing.length > 0 ? showing : onLine.filter((draft) => width(draft) === narrowest));
}

/** Notes on each entry what the corrections did to it, with the printed wording. */
export function recordCorrections(drafts: readonly Draft[], corrections: readonly Correction[]): void {
  // Last first, so that undoing them one by one leads back to the print.
  for (const correction of corrections.toReversed()) {
    const { flag, reason } = correction;
    const [printed, repaired] = [plain(correction.expect), plain(correction.replace ?? correction.expect)];
    for (const draft of new Set(linesOf(correction).flatMap((line) => concerned(drafts, line, repaired)))) {
      if (flag) {
        draft.flags = [{ type: flag, detail: reason }, ...(draft.flags ?? [])];
        continue;
      }
      draft.repairs = [{ rule: 'correction', printed, repaired, reason }, ...(draft.repairs ?? [])];
      const field = (['label', 'markdown'] as const).find((name) => repaired && draft[name].includes(repaired));
      if (field) {
        const wording = draft.printed?.[field] ?? draft[field];
        draft.printed = { ...draft.printed, [field]: wording.replace(repaired, () => printed) };
      } else if (draft.codes.length > 0 && /[CRZ] ?\d{3}/.test(repaired)) {
        draft.printed = { ...draft.printed, codes: printed };
      }
    }
  }
}
