import { type Block, isText } from '../../model/block.js';
import type { Flag, Scope } from '../../model/entry.js';
import { flagOf, withFlag } from '../../model/flag-table.js';
import { findTemplates, layoutScopeOf, variantOf } from '../../model/template.js';
import { distinct } from '../../util/distinct.js';
import type { Demand } from './demands.js';

/** The variants that an act names. */
export interface KnownVariants {
  all: string[];
  inGrids: string[];
}

export interface DueVariant {
  template: string;
  flags?: Flag[];
}

export const variantsIn = (blocks: readonly Block[]): string[] =>
  distinct(
    blocks.filter(isText).flatMap(({ text }) => findTemplates(text).flatMap(({ code }) => variantOf(code) ?? [])),
  ).sort();

/** A template named without its variant means the only one that the act has for the scope. */
function soleVariant(template: string, known: readonly string[], scope: Scope): DueVariant {
  const own = known.filter((variant) => variant.startsWith(`${template}.`));
  const [only, another] = own.length > 1 ? own.filter((variant) => layoutScopeOf(variant) === scope) : own;
  const named = `The point names ${template} without a variant`;
  return only && !another
    ? { template: only, flags: [flagOf('code-inferred', `${named}; ${only} is the only one that fits.`)] }
    : { template, flags: [flagOf('doubtful-code', `${named}, and the act does not settle which is meant.`)] };
}

/** A range runs through the variants that differ in the template's last number alone: S.36.01.01 to S.36.04.01. */
function variantsInRange(from: DueVariant, to: DueVariant, { all, inGrids }: KnownVariants): DueVariant[] {
  const series = (code: string): string => code.replace(/\.\d\d(\.\d\d)$/, '$1');
  const between = all.filter(
    (code) => from.template < code && code < to.template && series(code) === series(from.template),
  );
  const end = (due: DueVariant): DueVariant => {
    const isSound = due.flags || inGrids.length === 0 || inGrids.includes(due.template);
    const detail = `${due.template} ends a printed range, but the act has no grid for it.`;
    return isSound ? due : withFlag(due, 'doubtful-code', detail);
  };
  const inside = (template: string): DueVariant => {
    const detail = `The point names a range without variants; ${template} is the variant that fits its start.`;
    return from.flags ? { template, flags: [flagOf('code-inferred', detail)] } : { template };
  };
  return [end(from), ...between.map(inside), end(to)];
}

export function dueVariants(templates: Demand['templates'], known: KnownVariants, scope: Scope): DueVariant[] {
  const settled = (code: string): DueVariant =>
    variantOf(code) ? { template: code } : soleVariant(code, known.all, scope);
  return templates.flatMap(({ from, to }) =>
    from === to ? settled(from) : variantsInRange(settled(from), settled(to), known),
  );
}
