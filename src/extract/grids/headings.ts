// A heading can be repeated, misprinted or lost. Where the act goes with a taxonomy, the codes under it say which variant
// is meant. Two grids are never read as one.

import type { ActForm } from '../../model/act-form.js';
import { flagOf } from '../../model/flag-table.js';
import { without } from '../../util/without.js';
import type { ExtractContext } from '../context.js';
import { codesOf, codesOn, extent, isOn, type Line, proseOf } from './lines.js';
import type { VariantText } from './variants.js';

/** Acts and taxonomies differ in keys and in columns for the type of a code, so no fit is perfect. */
const GOOD_FIT = 0.75;
/** Fewer codes than this fit many variants. */
const FEWEST_CODES = 5;
/** What each number of a heading adds to a variant that has it too. It decides only between near equals. */
const SAME_NUMBER = 0.02;
/** No grid is longer, which bounds the search for the start of one. */
const MAX_LINES = 3000;

type Codes = ReadonlySet<string>;
type Fit = { code: string; score: number };

const numbersOf = (variant: string): string[] => variant.split('.').slice(1);
const templateNumber = (variant: string): string => numbersOf(variant).slice(0, 2).join();

/** In any order, since a misprint can swap them. */
const sharedNumbers = (one: string, other: string): number =>
  numbersOf(other).length - without(numbersOf(other), numbersOf(one)).length;

/** From 0 to 1: how far printed codes are those of a variant. */
function fitOf(printed: Codes, expected: Codes = new Set()): number {
  const shared = [...expected].filter((code) => printed.has(code)).length;
  return shared < FEWEST_CODES ? 0 : (2 * shared) / (printed.size + expected.size);
}

/**
 * The one candidate that the codes fit well, and better than the heading that they are printed under. Needed by
 * 2023/894 S.08.01.04.
 */
function bestFit(printed: Codes, heading: string, candidates: readonly string[], { codes }: ActForm): Fit | undefined {
  const own = fitOf(printed, codes.get(heading));
  const [best, second] = candidates
    .map((code) => ({ code, fit: fitOf(printed, codes.get(code)) }))
    .filter(({ fit }) => fit >= GOOD_FIT && fit > own)
    .map(({ code, fit }) => ({ code, score: fit + SAME_NUMBER * sharedNumbers(code, heading) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score - (second?.score ?? 0) >= SAME_NUMBER / 2 ? best : undefined;
}

/**
 * The ring-fenced twin of a variant, if the Z codes that set it apart are printed. Acts give it more rows than it has.
 * Needed by 2023/894 SR.26.01.04.
 */
function fundVariant(printed: Codes, heading: string, candidates: readonly string[], { codes }: ActForm) {
  const twin = candidates.find((code) => code === heading.replace(/^S\./, 'SR.'));
  const marks = [...(codes.get(twin ?? '') ?? [])].filter((code) => isOn(code, 'Z') && !codes.get(heading)?.has(code));
  return marks.length > 0 && marks.every((code) => printed.has(code)) ? twin : undefined;
}

/** Each row under the first column of its header, or else each column. No grid prints many of these twice. */
function placesOf(body: readonly Line[]): string[] {
  const places: string[] = [];
  let first = '';
  for (const line of body) {
    const [columns, rows] = [codesOf(line, 'C'), codesOf(line, 'R')];
    if (columns[0]) first = columns[0];
    for (const row of rows) places.push(`${first}/${row}`);
  }
  return places.length > 0 ? places : body.flatMap((line) => codesOf(line, 'C'));
}

/**
 * The end of a text as a grid of its own, if the text is whole without it and a variant that is due here fits it.
 * Needed by 2023/894 S.34.01.04.
 */
function cutOffUnheaded(text: VariantText, candidates: readonly string[], form: ActForm): VariantText | undefined {
  const { code: heading, body } = text;
  const awaited = new Set(form.codes.get(heading));
  const lastOwn = body.map((line) => codesOn(line).filter((code) => awaited.delete(code)).length > 0).lastIndexOf(true);
  const printed = new Set<string>();
  let best: (Fit & { at: number }) | undefined;
  for (let at = body.length - 1; lastOwn >= 0 && at > Math.max(lastOwn, body.length - MAX_LINES); at--) {
    const line = body[at] as Line;
    for (const code of codesOn(line)) printed.add(code);
    const found = line.afterGap && !proseOf(body[at - 1]) ? bestFit(printed, heading, candidates, form) : undefined;
    if (found && found.score > (best?.score ?? 0)) best = { ...found, at };
  }
  if (!best) return undefined;
  const detail = `The source prints no heading for this grid. Its codes are those of ${best.code} in taxonomy ${form.taxonomy}.`;
  const flags = [flagOf('settled-by-form', detail)];
  return { code: best.code, title: '', heading: [], body: body.splice(best.at), flags, gaps: [] };
}

/** One text for each variant, from the stretches under each printed heading. */
export function settleHeadings(stretches: readonly VariantText[], { form, ledger }: ExtractContext): VariantText[] {
  const variants = new Map<string, { text: VariantText; places: Set<string> }>();
  const unprinted = new Set(form?.due);
  for (const { code } of stretches) unprinted.delete(code);
  const add = (text: VariantText): void => {
    unprinted.delete(text.code);
    variants.set(text.code, { text, places: new Set(placesOf(text.body)) });
  };

  function reheaded(text: VariantText): VariantText | undefined {
    const candidates = [...unprinted].filter((code) => numbersOf(code)[0] === numbersOf(text.code)[0]);
    const printed = new Set(text.body.flatMap(codesOn));
    const code =
      form &&
      (fundVariant(printed, text.code, candidates, form) ?? bestFit(printed, text.code, candidates, form)?.code);
    const detail = `The source heads this grid ${text.code}. Its codes are those of ${code} in taxonomy ${form?.taxonomy}.`;
    return code ? { ...text, code, flags: [flagOf('settled-by-form', detail)] } : undefined;
  }

  /** The grids at the end of a text that have lost their headings, in printed order. */
  function unheadedIn(text: VariantText, next = 'S.99.99'): VariantText[] {
    const [from, to] = [templateNumber(text.code), templateNumber(next)];
    const candidates = [...unprinted].filter((code) => from <= templateNumber(code) && templateNumber(code) <= to);
    const lost = form && candidates.length > 0 ? cutOffUnheaded(text, candidates, form) : undefined;
    if (!lost) return [];
    unprinted.delete(lost.code);
    return [...unheadedIn(text, next), lost];
  }

  for (const [at, stretch] of stretches.entries()) {
    const earlier = variants.get(stretch.code);
    const places = earlier ? placesOf(stretch.body) : [];
    const startsAgain = places.filter((place) => earlier?.places.has(place)).length > places.length / 2;
    // A heading may be repeated on each page of its grid.
    const isSuspect = earlier
      ? startsAgain || stretches[at - 1]?.code !== stretch.code
      : !form?.codes.has(stretch.code);
    const text = (isSuspect ? reheaded(stretch) : undefined) ?? stretch;
    if (text !== stretch || !earlier) {
      for (const found of [text, ...unheadedIn(text, stretches[at + 1]?.code)]) add(found);
    } else if (startsAgain) {
      const reason = `${text.code}: this heading stands over a second grid, which is left out. A correction can give it its own.`;
      ledger.report(extent([...text.heading, ...text.body]), reason);
    } else {
      const { heading, body, title } = earlier.text;
      earlier.text.title ||= text.title;
      // What follows a repeated heading is its title only if it is the same.
      const stray = title && title !== text.title ? text.titleLine : undefined;
      for (const line of text.heading) (line === stray ? body : heading).push(line);
      for (const line of text.body) body.push(line);
      for (const place of places) earlier.places.add(place);
    }
  }
  return [...variants.values()].map(({ text }) => text);
}
