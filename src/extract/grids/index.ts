import type { Block } from '../../model/block.js';
import type { Draft, Flag } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { familyOf, findTemplates, variantOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import { axisDraft, templateOf } from '../codes.js';
import type { Blank, ExtractContext } from '../context.js';
import { blankAt } from '../context.js';
import { account } from './accounting.js';
import { type Grid, readFamily } from './family.js';
import { settleHeadings } from './headings.js';
import { isRow } from './items.js';
import { Likeness } from './likeness.js';
import type { Line } from './lines.js';
import { extent, readLines } from './lines.js';
import { settleMisprints } from './misprints.js';
import { restoreShiftedCells } from './shifted-cells.js';
import type { Axis } from './tables.js';
import { splitAtHeadings } from './variants.js';

const GAPS: Record<NonNullable<Axis['gap']>, string> = {
  absent: 'The source prints no label that belongs to this code for certain.',
  unsettled: 'The source is damaged here and does not settle which label is meant.',
};

function axisFlags({ code, gap, codeFrom }: Axis, misprint: string | undefined): Flag[] {
  const lent = `The source has lost this code. ${codeFrom} prints it with the same label, between the same rows.`;
  const mended = `The source prints ${misprint} here or in another band. The taxonomy has no such code, and only ${code} fits.`;
  return [
    ...(gap ? [flagOf('label-missing', GAPS[gap])] : []),
    ...(codeFrom ? [flagOf('code-inferred', lent)] : []),
    ...(misprint ? [flagOf('settled-by-form', mended)] : []),
  ];
}

/** An entry that is made from some lines of a variant. */
const blankIn = (section: string, lines: readonly Line[], { annex, scope }: ExtractContext): Blank =>
  blankAt({ lines: extent(lines), ...(annex && { annex }), section }, scope);

function gridDrafts(grid: Grid, listed: Blank | undefined, context: ExtractContext): Draft[] {
  const flags = [...grid.flags, ...grid.gaps.map((detail) => flagOf('pages-missing', detail))];
  const misprints = new Map(
    grid.body.flatMap(({ cells }) => cells.flatMap(({ code, misprint }) => (misprint ? [[code, misprint]] : []))),
  );
  if (!grid.title && listed) {
    flags.push(flagOf('title-from-contents', 'The heading is lost. The title is that in a table of contents.'));
  }
  const template: Draft = {
    ...blankIn(grid.code, [...grid.heading, ...grid.body], context),
    kind: 'template',
    label: grid.title || (listed?.label ?? ''),
    grid: grid.tables.length === 0 ? 'lost' : grid.gaps.length > 0 ? 'partial' : 'printed',
    tables: grid.tables.map(({ captions }, at) => {
      const parents = captions.slice(0, -1).map(({ text }) => text);
      return { number: at + 1, title: captions.at(-1)?.text ?? '', ...(parents.length > 0 && { parents }) };
    }),
    ...(flags.length > 0 && { flags }),
  };
  const axes = grid.tables.flatMap((table, at) =>
    table.axes.map((axis) => {
      const { code, label, parents, lines } = axis;
      const doubts = axisFlags(axis, misprints.get(code));
      const draft = axisDraft(blankIn(grid.code, lines, context), code, [...parents, label], at + 1);
      return doubts.length > 0 ? { ...draft, flags: doubts } : draft;
    }),
  );
  return [template, ...axes];
}

/** The first row of a table of contents that names each variant. */
function listedVariants(grids: readonly Grid[], context: ExtractContext): Map<string, Blank> {
  const listed = new Map<string, Blank>();
  for (const { code, items } of grids) {
    for (const { lead = '', label, line } of items.filter(isRow)) {
      const [mention] = findTemplates(lead);
      if (mention?.parts === 4 && !listed.has(mention.code))
        listed.set(mention.code, { ...blankIn(code, [line], context), label });
    }
  }
  return listed;
}

/** Variants that a table of contents or an article names, and that have no grid. */
function lostDrafts(grids: readonly Grid[], evidence: readonly Draft[], context: ExtractContext): Draft[] {
  const named = listedVariants(grids, context);
  for (const { kind, template, source } of evidence) {
    const code = kind === 'obligation' ? variantOf(template ?? '') : undefined;
    if (code && !named.has(code)) named.set(code, blankAt({ ...source }, context.scope));
  }
  for (const { code } of grids) named.delete(code);
  const flag = flagOf('grid-missing', 'The act names this variant, but the source holds no grid for it.');
  return [...named].map(([template, blank]) => ({ ...blank, kind: 'template', template, grid: 'lost', flags: [flag] }));
}

/**
 * The variants of an annex of grids, each followed by its tables' Z, column and row codes in printed order, and then
 * the variants whose grid is lost. `evidence` is what else the text holds: it settles doubts and lends no wording.
 */
export function extractGrids(blocks: readonly Block[], context: ExtractContext, evidence: readonly Draft[]): Draft[] {
  const { preamble, stretches } = splitAtHeadings(readLines(blocks, context.language));
  if (stretches.length === 0) return [];
  const variants = settleHeadings(stretches, context);
  restoreShiftedCells(variants, context.formsOf);
  for (const variant of variants) settleMisprints(variant, context);
  if (preamble.length > 0) context.ledger.report(extent(preamble), 'These lines come before the first grid.');
  const families = groupBy(variants, ({ code }) => familyOf(code));
  const drafts = groupBy(evidence, templateOf);
  const likeness = new Likeness(context.language.grids.ordinals);
  const read = new Map(
    [...families]
      .flatMap(([family, members]) => readFamily(members, drafts.get(family) ?? [], likeness))
      .map((grid) => [grid.code, grid]),
  );
  const grids = variants.flatMap(({ code }) => read.get(code) ?? []);
  const listed = listedVariants(grids, context);
  for (const grid of grids) account(grid, context.ledger, likeness);
  const printed = grids.flatMap((grid) => gridDrafts(grid, listed.get(grid.code), context));
  return [...printed, ...lostDrafts(grids, evidence, context)];
}
