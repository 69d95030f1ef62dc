import type { Block } from '../../model/block.js';
import { AXIS_NAMES, axisOf } from '../../model/codes.js';
import type { Draft, DraftOf, Flag } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { familyOf, findTemplates, variantOf } from '../../model/template.js';
import { groupBy } from '../../util/group-by.js';
import type { ExtractContext } from '../context.js';
import { account, extent } from './accounting.js';
import { type Grid, readFamily } from './family.js';
import { settleHeadings } from './headings.js';
import { isRow, type Row } from './items.js';
import { Likeness } from './likeness.js';
import { readLines } from './lines.js';
import { settleMisprints } from './misprints.js';
import { restoreShiftedCells } from './shifted-cells.js';
import type { Axis } from './tables.js';
import { splitAtHeadings } from './variants.js';

const GAP_FLAGS: Record<NonNullable<Axis['gap']>, Flag> = {
  absent: flagOf('label-missing', 'The source prints no label that belongs to this code for certain.'),
  unsettled: flagOf('label-missing', 'The source is damaged here and does not settle which label is meant.'),
};

function axisFlags({ code, gap, codeFrom }: Axis, misprint: string | undefined): Flag[] {
  const lent = `The source has lost this code. ${codeFrom} prints it with the same label, between the same rows.`;
  const mended = `The source prints ${misprint} here or in another band. The taxonomy has no such code, and only ${code} fits.`;
  return [
    ...(gap ? [{ ...GAP_FLAGS[gap] }] : []),
    ...(codeFrom ? [flagOf('code-inferred', lent)] : []),
    ...(misprint ? [flagOf('settled-by-form', mended)] : []),
  ];
}

function gridDrafts(grid: Grid, listed: Row | undefined, { annex, scope }: ExtractContext): Draft[] {
  const common = { scope, template: grid.code, markdown: '' };
  const place = { ...(annex && { annex }), section: grid.code };
  const flags = [...grid.flags, ...grid.gaps.map((detail) => flagOf('pages-missing', detail))];
  const misprints = new Map(
    grid.body.flatMap(({ cells }) => cells.flatMap(({ code, misprint }) => (misprint ? [[code, misprint]] : []))),
  );
  if (!grid.title && listed) {
    flags.push(flagOf('title-from-contents', 'The heading is lost. The title is that in a table of contents.'));
  }
  const template: DraftOf<'template'> = {
    kind: 'template',
    ...common,
    codes: [],
    label: grid.title || (listed?.label ?? ''),
    source: { lines: extent([...grid.heading, ...grid.body]), ...place },
    grid: grid.tables.length === 0 ? 'lost' : grid.gaps.length > 0 ? 'partial' : 'printed',
    tables: grid.tables.map(({ captions }, at) => {
      const parents = captions.slice(0, -1).map(({ text }) => text);
      return { number: at + 1, title: captions.at(-1)?.text ?? '', ...(parents.length > 0 && { parents }) };
    }),
    ...(flags.length > 0 && { flags }),
  };
  const axes = grid.tables.flatMap((table, at) =>
    table.axes.map((axis): DraftOf<'axis'> => {
      const { code, label, parents, lines } = axis;
      const doubts = axisFlags(axis, misprints.get(code));
      return {
        kind: 'axis',
        ...common,
        codes: [code],
        label,
        ...(parents.length > 0 && { parents: [...parents] }),
        source: { lines: extent(lines), ...place },
        axis: AXIS_NAMES[axisOf(code)],
        table: at + 1,
        ...(doubts.length > 0 && { flags: doubts }),
      };
    }),
  );
  return [template, ...axes];
}

/** The first row of a table of contents that names each variant. */
function listedVariants(grids: readonly Grid[]): Map<string, { row: Row; within: string }> {
  const listed = new Map<string, { row: Row; within: string }>();
  for (const { code: within, items } of grids) {
    for (const row of items.filter(isRow)) {
      const [mention] = findTemplates(row.lead ?? '');
      if (mention?.parts === 4 && !listed.has(mention.code)) listed.set(mention.code, { row, within });
    }
  }
  return listed;
}

/** Variants that a table of contents or an article names, and that have no grid. */
function lostDrafts(grids: readonly Grid[], evidence: readonly Draft[], { annex, scope }: ExtractContext): Draft[] {
  const named = new Map<string, Pick<Draft, 'label' | 'source'>>();
  for (const [code, { row, within }] of listedVariants(grids)) {
    named.set(code, {
      label: row.label,
      source: { lines: extent([row.line]), ...(annex && { annex }), section: within },
    });
  }
  for (const { kind, template, source } of evidence) {
    const code = kind === 'obligation' ? variantOf(template ?? '') : undefined;
    if (code && !named.has(code)) named.set(code, { label: '', source: { ...source } });
  }
  for (const { code } of grids) named.delete(code);
  return [...named].map(([template, { label, source }]) => ({
    kind: 'template',
    scope,
    template,
    markdown: '',
    codes: [],
    label,
    source,
    grid: 'lost',
    flags: [flagOf('grid-missing', 'The act names this variant, but the source holds no grid for it.')],
  }));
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
  const drafts = groupBy(evidence, ({ template }) => familyOf(template ?? ''));
  const likeness = new Likeness(context.language.grids.ordinals);
  const read = new Map(
    [...families]
      .flatMap(([family, members]) => readFamily(members, drafts.get(family) ?? [], likeness))
      .map((grid) => [grid.code, grid]),
  );
  const grids = variants.flatMap(({ code }) => read.get(code) ?? []);
  const listed = listedVariants(grids);
  for (const grid of grids) account(grid, context.ledger, likeness);
  const printed = grids.flatMap((grid) => gridDrafts(grid, listed.get(grid.code)?.row, context));
  return [...printed, ...lostDrafts(grids, evidence, context)];
}
