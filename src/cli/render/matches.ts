import { nameOf } from '../../catalogue/citation.js';
import type { CatalogueRecord, RecordOf } from '../../catalogue/types.js';
import { partsOf } from '../../model/codes.js';
import { KIND_TABLE } from '../../model/kind-table.js';
import { groupsOf } from '../../util/group-by.js';
import { blocks, lines, table } from '../output.js';
import { renderObligations } from './obligations.js';
import { flagLines, headline, pathOf, renderAxis, renderRecord, type View } from './record.js';

type Group = [CatalogueRecord, ...CatalogueRecord[]];
type Axis = RecordOf<'axis'>;

/** Beyond this many entries of a kind in one act, language and scope, a list reads better than the texts. */
const MOST_IN_FULL = 6;

const isVariant = (record: CatalogueRecord): record is RecordOf<'template'> =>
  record.kind === 'template' && record.grid !== undefined;

/** Variants that agree on a label share a line. */
const gridLines = (axes: readonly Axis[], view: View): string[] =>
  groupsOf(axes, (axis) => `${axis.codes} ${pathOf(axis)}`).flatMap((same) =>
    renderAxis(same[0], [...new Set(same.map(({ template }) => template ?? ''))], view),
  );

/** A group as a line an entry, where its texts would be too much. */
function asList(group: Group, view: View): string | undefined {
  const [first] = group;
  const list = (title: string, body: string): string => lines(headline(title, { ...first, scope: null }, view), body);
  if (view.full) return undefined;
  const duties = group.filter((duty) => duty.kind === 'obligation');
  if (duties.length > 0) return list('Who must file', renderObligations(duties, view.catalogue));
  const variants = group.filter(isVariant).map((variant) => [nameOf(variant), `grid ${variant.grid}`, variant.label]);
  if (variants.length > 1) return list('Variants', table(variants));
  if (group.length <= MOST_IN_FULL) return undefined;
  const marked = (record: CatalogueRecord): string => `${flagLines(record).length > 0 ? '! ' : ''}${record.label}`;
  const rows = table(group.map((record) => [nameOf(record), marked(record)]));
  return `${headline(`${group.length} ${KIND_TABLE[first.kind].shown.name} entries`, first, view)}\n${rows}\n  --full shows the texts, and the notes on those marked "!".`;
}

/** The grid labels to show with an instruction: all that were found, or its own where there are several instructions. */
function axesOf(record: CatalogueRecord, alone: boolean, axes: readonly Axis[], view: View): Axis[] {
  if (record.kind !== 'instruction') return [];
  const codes = new Set(record.codes.flatMap(partsOf));
  return axes.filter((axis) => {
    const scope = view.catalogue.scopeOfVariant(axis.template ?? '', axis.act);
    return (alone || codes.has(axis.codes[0] ?? '')) && (!scope || !record.scope || scope === record.scope);
  });
}

function renderEdition(records: readonly CatalogueRecord[], view: View): string {
  const axes = records.filter((record) => record.kind === 'axis');
  const unshown = new Set(axes);
  const groups = groupsOf(
    records.filter(({ kind }) => kind !== 'axis'),
    (record) => (record.kind === 'obligation' || isVariant(record) ? record.kind : `${record.kind} ${record.scope}`),
  );
  const texts = groups.flatMap(
    (group) =>
      asList(group, view) ??
      group.map((record) => {
        const own = axesOf(record, group.length === 1, axes, view);
        for (const axis of own) unshown.delete(axis);
        return renderRecord(record, view, gridLines(own, view));
      }),
  );
  const [first] = unshown;
  const grid = first && lines(headline('Grid', { ...first, scope: null }, view), gridLines([...unshown], view));
  return blocks(grid, texts);
}

/** The matches of a look-up, with each cell's row and column labels beside its instruction. */
export function renderMatches(matches: readonly CatalogueRecord[], view: View): string {
  const editions = groupsOf(matches, ({ act, lang, kind }) => `${act} ${lang} ${kind === 'amendment'}`);
  return blocks(editions.map((records) => renderEdition(records, view)));
}
