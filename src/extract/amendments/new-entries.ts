import { isAxisCode } from '../../model/codes.js';
import type { Draft, DraftOf, Flag, Scope } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { toPlainText } from '../../model/markdown.js';
import { familyOf } from '../../model/template.js';
import { axisDraft } from '../codes.js';
import type { Blank } from '../context.js';
import { blankAt } from '../context.js';
import type { Amendment } from './amendment.js';
import { listOf } from './quoted-tables.js';

const LABEL_ONLY: Flag = flagOf(
  'label-only',
  'The amending act gives a new label only; the instruction stands in the amended act.',
);
const LABEL_NOT_STATED: Flag = flagOf(
  'label-not-stated',
  'The amending act gives a new text only; the label stands in the amended act.',
);

export const scopesOf = ({ scope, scopes }: Amendment): (Scope | null)[] => scopes ?? [scope];

/** The entries that a whole new label, instruction, definition or set of remarks makes. */
function fromProse(point: Amendment, blank: Blank): Draft[] {
  const { action, part, extent, within, targets, items = [], markdown, options, source } = point;
  if (action !== 'replace' || extent !== 'whole' || !markdown || within === 'guidelines') return [];
  const wording =
    part === 'label'
      ? { label: toPlainText(markdown).replaceAll('\n', ' '), markdown: '', flags: [LABEL_ONLY] }
      : { label: '', markdown, ...(options && { options }), flags: [LABEL_NOT_STATED] };
  if (within === 'code-list')
    return items.map((number) => ({ ...blank, kind: 'list-item', ...wording, list: listOf(number), number }));
  return targets.flatMap(({ template, codes, range }): Draft[] => {
    if (!template || part === 'layout') return [];
    const common = { ...blankAt(source), template: within === 'grid' ? template : familyOf(template), codes };
    if (part === 'remarks') return [{ kind: 'remarks', ...common, markdown }];
    if (codes.length === 0) return part === 'label' ? [{ kind: 'template', ...common, label: wording.label }] : [];
    if (within !== 'grid') return [{ kind: 'instruction', ...common, ...wording, ...(range && { range }) }];
    return codes.filter(isAxisCode).map((code) => axisDraft({ ...blank, template }, code, [wording.label]));
  });
}

/** The ordinary entries that a point gives: one for each template and scope. A fragment gives none. */
export function newEntries(point: Amendment, rows: readonly Draft[], blank: Blank): Draft[] {
  const { annex, point: number } = point.source;
  const entries = rows.length > 0 ? rows : fromProse(point, blank);
  return scopesOf(point).flatMap((scope) =>
    entries.map((entry) => ({
      ...structuredClone(entry),
      scope: entry.kind === 'list-item' ? null : scope,
      source: { lines: [...entry.source.lines], ...(annex && { annex }), ...(number && { point: number }) },
    })),
  );
}

const isHalf = (draft: Draft, { type }: Flag): draft is DraftOf<'instruction'> =>
  draft.kind === 'instruction' && draft.flags?.some((flag) => flag.type === type) === true;

const rowOf = ({ scope, template, codes }: Draft): string => `${scope} ${template} ${codes}`;

/** Where one point gives a row's label and another its instruction, the two make one entry. */
export function joinHalves(drafts: readonly Draft[]): Draft[] {
  const labels = new Map(drafts.filter((draft) => isHalf(draft, LABEL_ONLY)).map((draft) => [rowOf(draft), draft]));
  const joined = new Set<Draft>();
  const completed = drafts.map((draft): Draft => {
    const half = isHalf(draft, LABEL_NOT_STATED) ? labels.get(rowOf(draft)) : undefined;
    if (!half) return draft;
    joined.add(half);
    const { flags: _, source, ...rest } = draft;
    const lines = [...half.source.lines, ...source.lines];
    return { ...rest, label: half.label, source: { ...source, lines: [Math.min(...lines), Math.max(...lines)] } };
  });
  return completed.filter((draft) => !joined.has(draft));
}
