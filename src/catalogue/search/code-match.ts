import { parseCodes } from '../../model/code-grammar.js';
import { partsOf, specHolds } from '../../model/codes.js';
import { familyOf, layoutScopeOf, variantOf } from '../../model/template.js';
import type { Facets } from './data.js';
import { facetsOf, placeOf, type SearchIndex } from './load.js';
import type { Query } from './query.js';

/** By how the codes of a record stand to those typed. */
export const FIT = { same: 1, within: 0.9, misprinted: 0.85, unconfirmed: 0.8, line: 0.7, begun: 0.6, neighbour: 0.4 };
const BELOW_TYPED = 0.99;
const ELSEWHERE_IN_FAMILY = 0.9;

/** How well a template or variant answers to the typed one, which may be only the start of a code. */
function templateFit(template: string | null, typed: string | undefined): number {
  if (typed === undefined) return 1;
  if (template === null || !familyOf(template).startsWith(familyOf(typed))) return 0;
  const isInstruction = variantOf(template) === undefined;
  if (template === typed || (isInstruction && variantOf(typed))) return 1;
  return template.startsWith(typed) ? BELOW_TYPED : ELSEWHERE_IN_FAMILY;
}

function cellFit(cell: string, query: Query): number {
  const parts = partsOf(cell);
  const shared = parts.filter((code) => query.codes.includes(code));
  if (shared.length === query.codes.length) return shared.length === parts.length ? FIT.same : FIT.within;
  // Of a cell's row and column, the row is what names it.
  if (shared.length === parts.length) return FIT.line - (cell[0] === 'R' ? 0 : 0.05);
  const begun = query.unfinishedCode;
  if (begun && shared.length === query.codes.length - 1 && parts.some((code) => code.startsWith(begun)))
    return FIT.begun;
  return shared.some((code) => code[0] === 'R' || query.codes.every((typed) => typed[0] === code[0]))
    ? FIT.neighbour
    : 0;
}

function cellsFit(cells: readonly string[], query: Query): number {
  let best = 0;
  for (const cell of cells) best = Math.max(best, cellFit(cell, query));
  // A row of its own says more than one among many.
  return best * (0.97 + 0.03 / Math.max(1, cells.length));
}

/** Scores the records of one language against the codes of one query. */
export class CodeMatch {
  readonly #needles: string[];
  readonly #facetsFits: number[];

  constructor(
    readonly index: SearchIndex,
    readonly query: Query,
  ) {
    this.#needles = query.unfinishedCode ? [...query.codes, query.unfinishedCode] : query.codes;
    // A variant belongs to one scope, whose instructions then come first.
    const { facetSets } = index.data;
    const variant = variantOf(query.template ?? '');
    const scope = variant && layoutScopeOf(variant);
    const scopeFit = (facets: Facets): number =>
      scope && facets.scope && facets.scope !== scope ? ELSEWHERE_IN_FAMILY : 1;
    this.#facetsFits = facetSets.map((facets) => templateFit(facets.template, query.template) * scopeFit(facets));
  }

  /** From 0 to 1. */
  ofRecord(record: number): number {
    const { index, query } = this;
    const targets = facetsOf(index, record).kind === 'amendment' && index.data.extras[record]?.targets;
    if (targets) {
      const fits = targets.map(
        ({ template, codes }) => templateFit(template, query.template) * (query.codes[0] ? cellsFit(codes, query) : 1),
      );
      return Math.max(0, ...fits);
    }
    const facetsFit = this.#facetsFits[index.facetsOfRecord[record] ?? 0] ?? 0;
    return facetsFit === 0 || query.codes.length === 0 ? facetsFit : facetsFit * this.#ofCodes(record);
  }

  #ofCodes(record: number): number {
    const misprinted = this.index.data.extras[record]?.misprinted;
    if (misprinted?.some((cell) => cellFit(cell, this.query) === FIT.same)) return FIT.misprinted;
    const packed = this.index.data.places[record] ?? '';
    const mayHoldMore = this.query.template !== undefined && packed.includes('-');
    if (!mayHoldMore && !this.#needles.some((code) => packed.includes(code))) return 0;
    const { codes, range } = placeOf(this.index, record);
    const fit = cellsFit(codes, this.query);
    const spec = mayHoldMore && range && fit < FIT.unconfirmed ? parseCodes(range)?.spec : undefined;
    return spec && specHolds(spec, this.query.codes.join('/')) ? FIT.unconfirmed : fit;
  }
}
