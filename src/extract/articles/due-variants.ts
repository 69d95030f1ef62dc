import { type Block, isText } from '../../model/block.js';
import type { Flag, Scope } from '../../model/entry.js';
import { flagOf } from '../../model/flag-table.js';
import { findTemplates, layoutScopeOf, variantOf } from '../../model/template.js';
import type { Demand } from './demands.js';

/** The variants that an act names. */
export interface KnownVariants {
  inArticles: string[];
  inGrids: string[];
}

export interface DueVariant {
  template: string;
  flags?: Flag[];
}

export const variantsIn = (blocks: readonly Block[]): string[] =>
  blocks.filter(isText).flatMap(({ text }) => findTemplates(text).flatMap(({ code }) => variantOf(code) ?? []));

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
function variantsInRange(
  from: DueVariant,
  to: DueVariant,
  known: readonly string[],
  inGrids: readonly string[],
): DueVariant[] {
  const series = (code: string): string => code.replace(/\.\d\d(\.\d\d)$/, '$1');
  const between = known.filter(
    (code) => from.template < code && code < to.template && series(code) === series(from.template),
  );
  const end = ({ template, flags }: DueVariant): DueVariant => {
    if (flags) return { template, flags };
    const detail = `${template} ends a printed range, but the act has no grid for it.`;
    return inGrids.length === 0 || inGrids.includes(template)
      ? { template }
      : { template, flags: [flagOf('doubtful-code', detail)] };
  };
  const inside = (template: string): DueVariant => {
    const detail = `The point names a range without variants; ${template} is the variant that fits its start.`;
    return from.flags ? { template, flags: [flagOf('code-inferred', detail)] } : { template };
  };
  return [end(from), ...between.map(inside), end(to)];
}

export function dueVariants({ templates }: Demand, { inArticles, inGrids }: KnownVariants, scope: Scope): DueVariant[] {
  const known = [...new Set([...inArticles, ...inGrids])].sort();
  const settled = (code: string): DueVariant =>
    variantOf(code) ? { template: code } : soleVariant(code, known, scope);
  return templates.flatMap(({ from, to }) =>
    from === to ? settled(from) : variantsInRange(settled(from), settled(to), known, inGrids),
  );
}
