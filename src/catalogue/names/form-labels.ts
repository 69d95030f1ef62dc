import { axisOf } from '../../model/codes.js';
import { type FormVariant, isHeading, linesOf, stepKey } from '../../model/form.js';
import type { Names } from './names.js';
import type { FormLabels, FormWords, NamingOptions, Origin, SourcedPart } from './types.js';

/** All the names in a variant, as plain data for drawing it. */
export function formLabels(names: Names, variant: FormVariant, taxonomy: string, options: NamingOptions): FormLabels {
  const origins: Origin[] = [];
  const wordsOf = (part: SourcedPart | undefined): FormWords | undefined => {
    if (!part) return undefined;
    // These two speak of an instruction's text, not of its label.
    const steps = part.steps.filter((step) => step !== 'redefined' && step !== 'other-variant');
    const { origin, act, lang, from } = part;
    const scope = steps.includes('other-scope') ? part.scope : null;
    const known = origins.findIndex((each) => each.origin === origin && each.act === act && each.scope === scope);
    const at = known < 0 ? origins.push({ origin, act, lang, scope, steps }) - 1 : known;
    return from ? [part.label, at, from] : [part.label, at];
  };
  const tables = variant.tables.map((table) => {
    const own = names.table(table, taxonomy, options);
    const lines: Record<string, FormWords> = {};
    for (const { code, path } of linesOf(table)) {
      for (const step of [code, ...path.filter(isHeading)]) {
        const words = wordsOf(isHeading(step) ? own.heading(axisOf(code), step) : own.line(code));
        if (words) lines[stepKey(code, step)] = words;
      }
    }
    return { title: wordsOf(own.title()), lines };
  });
  return { origins, title: wordsOf(names.title(variant.code, { ...options, taxonomy })), tables };
}
