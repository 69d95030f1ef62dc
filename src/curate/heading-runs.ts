import type { Draft } from '../model/entry.js';
import { groupsOf } from '../util/group-by.js';
import { runsOf } from '../util/runs.js';

/** The entries that headings can stand over, in printed order: a section's rows, or one axis of a grid's table. */
export function outlinedLists(drafts: readonly Draft[]): Draft[][] {
  const outlined = drafts.filter(({ kind }) => kind === 'instruction' || kind === 'axis');
  return groupsOf(outlined, (draft) =>
    draft.kind === 'axis' ? `${draft.template} ${draft.table} ${draft.axis}` : `${draft.template} ${draft.scope}`,
  );
}

/** The stretches of a list that stand under one heading, at a depth counted from 0. */
export function runsAt(list: readonly Draft[], depth: number): Draft[][] {
  const pathOf = ({ parents }: Draft): string => (parents?.[depth] ? parents.slice(0, depth + 1).join('\n') : '');
  return runsOf(list, (draft, last) => pathOf(draft) === pathOf(last)).filter(([first]) => pathOf(first));
}

export function dropHeading(draft: Draft, depth: number): void {
  const parents = draft.parents?.toSpliced(depth, 1) ?? [];
  if (parents.length > 0) draft.parents = parents;
  else delete draft.parents;
}

/** Takes an entry, and those that follow it, from under its innermost heading. Gives that heading, if it has one. */
export function endHeadingAt(first: Draft, drafts: readonly Draft[]): string | undefined {
  const heading = first.parents?.at(-1);
  const depth = (first.parents?.length ?? 0) - 1;
  const runs = outlinedLists(drafts).flatMap((list) => (list.includes(first) ? runsAt(list, depth) : []));
  const run = runs.find((each) => each.includes(first)) ?? [];
  for (const draft of run.slice(run.indexOf(first))) dropHeading(draft, depth);
  return heading;
}
