import { codesIn, templateOf } from '../extract/codes.js';
import { plain, squash } from '../extract/markup/plain.js';
import { classOf, codeChanges } from '../model/alterations.js';
import { partsOf } from '../model/codes.js';
import type { Correction } from '../model/correction.js';
import type { Draft, Flag, Repair } from '../model/entry.js';
import { flagOf } from '../model/flag-table.js';
import { holds, linesOf } from './corrections.js';
import { endHeadingAt } from './heading-runs.js';
import { changesWords } from './word-changes.js';

type Change = Pick<Repair, 'printed' | 'repaired'>;

const CODE = /[CRZ] ?\d{3}/;

/** What a correction changes: cell by cell where it keeps the cells in their places, otherwise as a whole. */
function changesOf({ expect, replace = expect }: Correction): Change[] {
  const [before, after] = [expect.split('\t').map(plain), replace.split('\t').map(plain)];
  const whole = { printed: plain(expect), repaired: plain(replace) };
  if (before.length !== after.length || whole.printed === whole.repaired) return [whole];
  return before
    .map((printed, index) => ({ printed, repaired: after[index] ?? '' }))
    .filter(({ printed, repaired }) => printed !== repaired);
}

const width = ({ source }: Draft): number => source.lines[1] - source.lines[0];

const showsCode = ({ codes }: Draft, words: string): boolean =>
  codes.flatMap(partsOf).some((code) => words.includes(code));

/** The entries on a line that show the words, or else the narrowest ones. */
function concerned(onLine: readonly Draft[], words: string): Draft[] {
  const shows = (draft: Draft): boolean =>
    draft.label.includes(words) || draft.markdown.includes(words) || showsCode(draft, words);
  const showing = words ? onLine.filter(shows) : [];
  const narrowest = Math.min(...onLine.map(width));
  return showing.length > 0 ? showing : onLine.filter((draft) => width(draft) === narrowest);
}

function keepPrinted(draft: Draft, { printed, repaired }: Change): void {
  if (printed === repaired) return;
  const field = (['label', 'markdown'] as const).find((name) => repaired && draft[name].includes(repaired));
  if (field) {
    const wording = draft.printed?.[field] ?? draft[field];
    draft.printed = { ...draft.printed, [field]: wording.replace(repaired, () => printed) };
  } else if (showsCode(draft, repaired) && !(draft.kind === 'axis' && showsCode(draft, printed))) {
    draft.printed = { ...draft.printed, codes: CODE.test(printed) ? printed : '' };
  }
}

function addRepair(draft: Draft, repair: Omit<Repair, 'rule'>): void {
  draft.repairs = [{ rule: 'correction', ...repair }, ...(draft.repairs ?? [])];
}

function addFlag(draft: Draft, flag: Flag): void {
  const isKnown = draft.flags?.some(({ type, detail }) => type === flag.type && detail === flag.detail);
  if (!isKnown) draft.flags = [flag, ...(draft.flags ?? [])];
}

/** Those of an entry's own codes that are among the supplied ones. A code in its wording is only a reference. */
function ownCodesAmong(supplied: readonly string[], draft: Draft, { repaired }: Change): string[] {
  const { kind, template, codes, label, markdown } = draft;
  // An amendment's label is its sentence, which names the codes that it is about.
  const isInWording = markdown.includes(repaired) || (kind !== 'amendment' && label.includes(repaired));
  const cells = isInWording ? [] : codes.flatMap(partsOf).filter((code) => supplied.includes(code));
  const namesTemplate =
    kind !== 'axis' && kind !== 'instruction' && supplied.some((code) => template?.startsWith(code));
  return [...new Set(cells), ...(template && namesTemplate ? [template] : [])];
}

/** What a correction is to one entry. In a grid it may supply one code and only move those beside it. */
function recordRepair(draft: Draft, change: Change, correction: Correction): void {
  const { expect, replace = expect, reason } = correction;
  const whole: Repair = { rule: 'correction', printed: expect, repaired: replace, changes: correction.changes };
  const { dropped, supplied } = codeChanges(whole);
  const stated = classOf(whole);
  const own = stated === 'layout' ? [] : ownCodesAmong(supplied, draft, change);
  const isBystander = stated === 'code' && own.length === 0 && (draft.kind === 'axis' || draft.kind === 'template');
  const onlyMovesCodes = !stated && classOf({ rule: 'correction', ...change }) === 'code';
  // Words that only go to another cell change that cell, but not the row.
  const isReworded = changesWords(expect, replace) && changesWords(change.printed, change.repaired);
  const changes = isBystander || onlyMovesCodes ? 'layout' : (stated ?? (isReworded ? 'words' : undefined));
  const wasLost = own.length > 0 && dropped.length === 0 && (draft.kind === 'axis' || draft.kind === 'template');
  const shown = wasLost ? { printed: '', repaired: own.join(', ') } : change;
  addRepair(draft, { ...shown, ...(changes && { changes }), reason });
  keepPrinted(draft, shown);
  if (own.length > 0) addFlag(draft, flagOf('code-inferred', `A correction supplies ${own.join(' and ')}.`));
}

/**
 * The grid labels of an instruction's rows and columns that have the words which are in doubt in its label. Needed by
 * 2015/2450 S.36.01.01 C0060.
 */
function gridLabelsSaying(words: string, instruction: Draft, drafts: readonly Draft[]): Draft[] {
  const doubted = squash(words);
  if (instruction.kind !== 'instruction' || !doubted) return [];
  const codes = codesIn([instruction]);
  return drafts
    .filter((draft) => draft.kind === 'axis' && codes.has(draft.codes[0] ?? ''))
    .filter((axis) => templateOf(axis) === templateOf(instruction) && squash(axis.label).includes(doubted));
}

function recordHeadingEnd(first: Draft, drafts: readonly Draft[], { reason }: Correction): void {
  const printed = endHeadingAt(first, drafts);
  if (printed) addRepair(first, { printed, repaired: '', changes: 'layout', reason });
}

/** Notes on each entry what the corrections did to it, with the printed wording. */
export function recordCorrections(drafts: readonly Draft[], corrections: readonly Correction[]): void {
  // A sub-point inherits its template from its parents, so their corrections show on it too.
  const points = drafts.filter((draft) => draft.kind === 'amendment');
  // Last first, so that undoing them one by one leads back to the print.
  for (const correction of corrections.toReversed()) {
    const { flag, reason } = correction;
    const lines = linesOf(correction);
    const onLines = lines.map((line) => drafts.filter(({ source }) => holds(source.lines, line)));
    const subPoints = points.filter(({ parentLines }) => lines.some((line) => parentLines?.includes(line)));
    for (const change of changesOf(correction)) {
      for (const draft of new Set([...subPoints, ...onLines.flatMap((onLine) => concerned(onLine, change.repaired))])) {
        if (flag) {
          const inGrid = flag === 'doubtful-label' ? gridLabelsSaying(change.printed, draft, drafts) : [];
          for (const doubted of [draft, ...inGrid]) addFlag(doubted, { type: flag, detail: reason });
        } else if (correction.endsHeading) recordHeadingEnd(draft, drafts, correction);
        else recordRepair(draft, change, correction);
      }
    }
  }
}
