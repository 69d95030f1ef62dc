import { type FormLine, isHeading } from '../../model/form.js';
import type { CatalogueRecord } from '../types.js';
import { sharedStart } from './printed.js';

/** A line of the form with its name in one text. */
export interface NamedLine {
  line: FormLine;
  name: CatalogueRecord;
}

/** What one text prints above all the lines that the form has under a heading. */
export function headingIn(named: readonly NamedLine[], heading: string): string | undefined {
  const under = (step: string): NamedLine[] => named.filter(({ line }) => line.path.includes(step));
  const beneath = under(heading);
  const path = beneath[0]?.line.path ?? [];
  const depth = path.indexOf(heading);
  const shared = (some: NamedLine[]): string[] => sharedStart(some.map(({ name }) => name.parents ?? []));
  if (beneath.every(({ line, name }) => name.parents?.length === line.path.length)) return shared(beneath)[depth];
  // The text nests otherwise, so it keeps what these lines share and the steps above do not already say.
  const above = path.slice(0, depth).flatMap((step) => {
    const parent = named.find(({ line }) => line.code === step)?.name;
    return parent ? [...(parent.parents ?? []), parent.label] : shared(under(step));
  });
  const own = shared(beneath).filter((words) => !above.includes(words));
  const hasInnerHeading = beneath.some(({ line }) => line.path.slice(depth + 1).some(isHeading));
  return hasInnerHeading ? own[0] : own.join(' › ');
}
