import { codesIn, templateOf } from '../extract/codes.js';
import type { Act } from '../model/act.js';
import { partsOf, resolveSpec, type Span, spanHolds, spansOf } from '../model/codes.js';
import type { Draft, Scope } from '../model/entry.js';
import { codesOnTable, type Form, type FormFinder } from '../model/form.js';
import { specOf } from '../model/printed-spec.js';
import { familyOf, isGroupVariant } from '../model/template.js';
import { distinct } from '../util/distinct.js';
import { groupBy, groupsOf } from '../util/group-by.js';
import { memo } from '../util/memo.js';
import { preferring } from '../util/runs.js';

export interface ActEntries {
  act: Act;
  entries: readonly Draft[];
  formsOf?: FormFinder | undefined;
}

/** The codes that one act, or a form, shows a template to have. */
interface Evidence {
  grid: Set<string>;
  /** The grid's codes again, table by table. */
  tables: ReadonlySet<string>[];
  rows: string[];
  /** Its name, where it is another act or a taxonomy. */
  witness?: string;
}

type Table = { variant: string; codes: ReadonlySet<string> };

/** The codes that an entry prints, without those that only lie inside its ranges. */
export function printedCodes(entry: Draft): string[] {
  const spans = entry.kind === 'instruction' && entry.range ? spansOf(specOf(entry.range)) : [];
  return spans.length > 0 ? spans.flatMap(({ from, to }) => [from, to]) : entry.codes.flatMap(partsOf);
}

function evidenceOf(all: readonly Table[], scope: Scope | null, rows: string[] = []): Evidence {
  const tables = preferring(all, ({ variant }) => isGroupVariant(variant) === (scope === 'group')).map(
    ({ codes }) => codes,
  );
  return { grid: new Set(tables.flatMap((codes) => [...codes])), tables, rows };
}

function evidenceIn(entries: readonly Draft[], scope: Scope | null): Evidence {
  const axes = entries.filter((entry) => entry.kind === 'axis');
  const tables = groupsOf(axes, ({ template, table }) => `${template} ${table}`).map((own) => ({
    variant: own[0].template ?? '',
    codes: codesIn(own),
  }));
  const rows = entries.filter((entry) => entry.kind === 'instruction' && entry.scope === scope);
  return evidenceOf(tables, scope, distinct(rows.flatMap(printedCodes)));
}

function evidenceInForm({ variants, taxonomy }: Form, scope: Scope | null): Evidence {
  const tables = variants.flatMap(({ code, tables }) =>
    tables.map((table) => ({ variant: code, codes: codesOnTable(table) })),
  );
  return { ...evidenceOf(tables, scope), witness: `taxonomy-${taxonomy}` };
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

/** `fallbacks` are evidence from beyond a row's own grid. */
function resolveRange(range: string, own: Evidence, fallbacks: readonly Evidence[]) {
  const confirmedBy = new Set<string>();
  const codes = resolveSpec(specOf(range), (span) => {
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
  const byTemplate = memo((id) => {
    const entries = sources.flatMap(({ act, entries }) => (act.id === id ? entries : []));
    return groupBy(entries, templateOf);
  });
  const inAct = memo(
    (id: string, family: string, scope: Scope | null) => evidenceIn(byTemplate(id).get(family) ?? [], scope),
    (...names) => names.join(' '),
  );
  const acts = [...new Map(sources.map(({ act }) => [act.id, act])).values()];
  for (const { act, entries, formsOf } of targets) {
    const neighbours = nearestFirst(act, acts);
    const resolve = (range: string, template: string | null, scope: Scope | null) => {
      const family = familyOf(template ?? '');
      const ofActs = neighbours.map(({ id }) => ({ ...inAct(id, family, scope), witness: id }));
      const ofForm = (formsOf?.(family) ?? []).slice(0, 1).map((form) => evidenceInForm(form, scope));
      return resolveRange(range, inAct(act.id, family, scope), [
        inAct(act.id, family, scope === 'group' ? 'solo' : 'group'),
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
