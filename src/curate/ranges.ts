import type { Act } from '../model/act.js';
import { parseCodes } from '../model/code-grammar.js';
import { partsOf, resolveSpec, type Span, spanHolds, spansOf } from '../model/codes.js';
import type { Draft, DraftOf, Scope } from '../model/entry.js';
import { codesOnTable, type Form, type FormFinder } from '../model/form.js';
import { familyOf, isGroupVariant } from '../model/template.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import { memo } from '../util/memo.js';

export interface ActEntries {
  act: Act;
  entries: readonly Draft[];
  formsOf?: FormFinder | undefined;
}

/** The codes that one act shows a template to have. */
interface Evidence {
  grid: Set<string>;
  /** The grid's codes again, table by table. */
  tables: Set<string>[];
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
  const grid = ofScope.length > 0 ? ofScope : axes;
  const codesOf = (some: readonly Draft[]): Set<string> => new Set(some.flatMap(({ codes }) => codes));
  return {
    grid: codesOf(grid),
    tables: groupsOf(grid, ({ template, table }) => `${template} ${table}`).map(codesOf),
    rows: new Set(rows.flatMap(printedCodes)),
  };
}

function evidenceInForm({ variants }: Form, scope: Scope | null): Evidence {
  const ofScope = variants.filter(({ code }) => isGroupVariant(code) === (scope === 'group'));
  const tables = (ofScope.length > 0 ? ofScope : variants).flatMap((variant) => variant.tables).map(codesOnTable);
  return { grid: new Set(tables.flatMap((codes) => [...codes])), tables, rows: new Set() };
}

function evidenceFinder(
  sources: readonly ActEntries[],
): (act: string, family: string, scope: Scope | null) => Evidence {
  const byTemplate = memo((id) => {
    const entries = sources.flatMap(({ act, entries }) => (act.id === id ? entries : []));
    return groupBy(entries, ({ template }) => familyOf(template ?? ''));
  });
  const find = (act: string, family: string, scope: Scope | null): Evidence =>
    evidenceIn(byTemplate(act).get(family) ?? [], scope);
  return memo(find, (...names) => names.join(' '));
}

function nearestFirst(act: Act, acts: readonly Act[]): Act[] {
  const distance = (other: Act): number => {
    if (other.id === act.amends) return -1;
    return Math.abs(Date.parse(other.adopted ?? '9999') - Date.parse(act.adopted ?? '9999'));
  };
  return acts.filter(({ id }) => id !== act.id).sort((a, b) => distance(a) - distance(b));
}

const hasEnds = (codes: ReadonlySet<string>, { from, to }: Span): boolean => codes.has(from) && codes.has(to);

/** The known codes in a span. One that the grid puts in another table than the span's ends is not among them. */
function codesInside(span: Span, { grid, tables, rows }: Evidence): string[] {
  const homes = tables.filter((table) => hasEnds(table, span));
  const isElsewhere = (code: string): boolean =>
    homes.length > 0 && grid.has(code) && !homes.some((table) => table.has(code));
  return [...grid, ...rows].filter((code) => spanHolds(span, code) && !isElsewhere(code));
}

/** Twice the longest real range. A longer one keeps its ends alone, or two of them could fill the memory. */
const MAX_CODES_PER_SPAN = 100;

interface Resolved {
  codes: string[];
  confirmedBy: string[];
}

/** Evidence from beyond a row's own grid; `witness` is named where it is another act, or a taxonomy. */
type Fallback = Evidence & { witness?: string };

function resolveRange(range: string, own: Evidence, fallbacks: readonly Fallback[]): Resolved {
  const confirmedBy = new Set<string>();
  const codes = resolveSpec(parseCodes(range)?.spec ?? [], (span) => {
    const found = new Set([span.from, span.to, ...codesInside(span, own)]);
    const fallback = hasEnds(own.grid, span) ? undefined : fallbacks.find(({ grid }) => hasEnds(grid, span));
    const added = fallback ? codesInside(span, fallback).filter((code) => !found.has(code)) : [];
    if (fallback?.witness && added.length > 0) confirmedBy.add(fallback.witness);
    return found.size + added.length > MAX_CODES_PER_SPAN ? [] : [...found, ...added].sort();
  });
  return { codes, confirmedBy: [...confirmedBy] };
}

/**
 * Fills each printed range with the codes that the template's grid and other rows have. Where the act's own grid does
 * not reach both ends (it has none, or a page is lost), its grid for the other scope confirms the codes, or else that
 * of the nearest act or today's form. The form comes first for an act in force, whose codes it has. Needed by 2023/895
 * S.05.01 R1410.
 */
export function resolveRanges(targets: readonly ActEntries[], known: readonly ActEntries[] = []): void {
  const sources = [...targets, ...known];
  const evidenceOf = evidenceFinder(sources);
  const acts = [...new Map(sources.map(({ act }) => [act.id, act])).values()];
  for (const { act, entries, formsOf } of targets) {
    const neighbours = nearestFirst(act, acts);
    const resolve = (range: string, template: string | null, scope: Scope | null): Resolved => {
      const family = familyOf(template ?? '');
      const ofActs = neighbours.map(({ id }) => ({ ...evidenceOf(id, family, scope), witness: id }));
      const ofForm = (formsOf?.(family) ?? [])
        .slice(0, 1)
        .map((form) => ({ ...evidenceInForm(form, scope), witness: `taxonomy-${form.taxonomy}` }));
      return resolveRange(range, evidenceOf(act.id, family, scope), [
        evidenceOf(act.id, family, scope === 'group' ? 'solo' : 'group'),
        ...(act.standing === 'in-force' ? [...ofForm, ...ofActs] : [...ofActs, ...ofForm]),
      ]);
    };
    for (const entry of entries) {
      if (entry.kind === 'instruction' && entry.range) {
        const { codes, confirmedBy } = resolve(entry.range, entry.template, entry.scope);
        Object.assign(entry, { codes }, confirmedBy.length > 0 && { confirmedBy });
      } else if (entry.kind === 'amendment') {
        const scope = entry.scope ?? entry.scopes?.[0] ?? null;
        for (const target of entry.targets) {
          if (target.range) target.codes = resolve(target.range, target.template, scope).codes;
        }
        entry.codes = entry.targets[0]?.codes ?? entry.codes;
      }
    }
  }
}
