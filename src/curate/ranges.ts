import type { Act } from '../model/act.js';
import { parseCodes } from '../model/code-grammar.js';
import { partsOf, resolveSpec, type Span, spanHolds, spansOf } from '../model/codes.js';
import type { Draft, DraftOf, Scope } from '../model/entry.js';
import { familyOf, isGroupVariant } from '../model/template.js';

export interface ActEntries {
  act: Act;
  entries: readonly Draft[];
}

/** The codes that one act shows a template to have. */
interface Evidence {
  grid: Set<string>;
  rows: Set<string>;
}

/** The codes that a row prints, without those that only lie inside its ranges. */
function printedCodes({ range, codes }: DraftOf<'instruction'>): string[] {
  const spec = range ? parseCodes(range)?.spec : undefined;
  return spec ? spansOf(spec).flatMap(({ from, to }) => [from, to]) : codes.flatMap(partsOf);
}

function evidenceIn(entries: readonly Draft[], scope: Scope | null): Evidence {
  const axes = entries.filter((entry) => entry.kind === 'axis');
  const ofScope = axes.filter(({ template }) => isGroupVariant(template ?? '') === (scope === 'group'));
  const rows = entries.filter((entry) => entry.kind === 'instruction').filter((row) => row.scope === scope);
  return {
    grid: new Set((ofScope.length > 0 ? ofScope : axes).flatMap(({ codes }) => codes)),
    rows: new Set(rows.flatMap(printedCodes)),
  };
}

function evidenceFinder(
  sources: readonly ActEntries[],
): (act: string, family: string, scope: Scope | null) => Evidence {
  const byTemplate = new Map<string, Draft[]>();
  for (const { act, entries } of sources) {
    for (const entry of entries) {
      const key = `${act.id} ${familyOf(entry.template ?? '')}`;
      if (!byTemplate.get(key)?.push(entry)) byTemplate.set(key, [entry]);
    }
  }
  const found = new Map<string, Evidence>();
  return (act, family, scope) => {
    const key = `${act} ${family} ${scope}`;
    const evidence = found.get(key) ?? evidenceIn(byTemplate.get(`${act} ${family}`) ?? [], scope);
    found.set(key, evidence);
    return evidence;
  };
}

function nearestFirst(act: Act, acts: readonly Act[]): Act[] {
  const distance = (other: Act): number => {
    if (other.id === act.amends) return -1;
    return Math.abs(Date.parse(other.adopted ?? '9999') - Date.parse(act.adopted ?? '9999'));
  };
  return acts.filter(({ id }) => id !== act.id).sort((a, b) => distance(a) - distance(b));
}

const hasEnds = (codes: ReadonlySet<string>, { from, to }: Span): boolean => codes.has(from) && codes.has(to);

/**
 * Fills each printed range with the codes that the template's grid and other rows have. Where the act's own grid
 * does not reach both ends (it has none, or a page is lost), the nearest act whose grid does so confirms the codes.
 */
export function resolveRanges(targets: readonly ActEntries[], known: readonly ActEntries[] = []): void {
  const sources = [...targets, ...known];
  const evidenceOf = evidenceFinder(sources);
  const acts = [...new Map(sources.map(({ act }) => [act.id, act])).values()];
  for (const { act, entries } of targets) {
    const neighbours = nearestFirst(act, acts);
    for (const row of entries) {
      if (row.kind !== 'instruction' || !row.range) continue;
      const family = familyOf(row.template ?? '');
      const own = evidenceOf(act.id, family, row.scope);
      const confirmedBy = new Set<string>();
      row.codes = resolveSpec(parseCodes(row.range)?.spec ?? [], (span) => {
        const inside = ({ grid, rows }: Evidence): string[] => [...grid, ...rows].filter((c) => spanHolds(span, c));
        const codes = new Set([span.from, span.to, ...inside(own)]);
        const reaches = ({ id }: Act): boolean => hasEnds(evidenceOf(id, family, row.scope).grid, span);
        const neighbour = hasEnds(own.grid, span) ? undefined : neighbours.find(reaches);
        const added = neighbour ? inside(evidenceOf(neighbour.id, family, row.scope)).filter((c) => !codes.has(c)) : [];
        if (neighbour && added.length > 0) confirmedBy.add(neighbour.id);
        return [...codes, ...added].sort();
      });
      if (confirmedBy.size > 0) row.confirmedBy = [...confirmedBy];
    }
  }
}
