// What an imported act lacks, going by what is known of it from elsewhere.
import type { Act } from '../model/act.js';
import { type ActForm, actForm, type FormComparison } from '../model/act-form.js';
import type { Entry } from '../model/entry.js';
import { shippedCatalogue } from '../open/open.js';

/** The form of an act that goes with a taxonomy, or of one of its consolidated texts. */
export function formOfAct({ id, type }: Act, shipped: readonly Act[]): ActForm | undefined {
  const { forms } = shippedCatalogue();
  const original = type === 'base' ? shipped.find((act) => act.id === id.replace(/-\d{8}$/, '')) : undefined;
  const taxonomy = original?.purpose && forms.taxonomies().find(({ acts }) => acts.includes(original.id));
  if (!original || !taxonomy) return undefined;
  const all = taxonomy.templates.flatMap((code) => forms.form(code, taxonomy.version) ?? []);
  return actForm(original, taxonomy, all);
}

/** The annexes that the act is known to have, and from which no entry comes. */
export function missingAnnexes({ annexes = [] }: Act, entries: readonly Entry[]): string[] {
  const read = new Set(entries.map(({ source }) => source.annex));
  return annexes.filter((annex) => !read.has(annex));
}

export function incompleteWarnings(annexes: readonly string[], form: FormComparison | undefined): string[] {
  const grids = form?.missingGrids.length ?? 0;
  const ofGrids = `taxonomy ${form?.taxonomy} has ${grids} ${grids > 1 ? 'variants' : 'variant'} of which no grid was found`;
  if (annexes.length === 0) return grids > 0 ? [`Grids are missing: ${ofGrids}.`] : [];
  const ofAnnexes = `nothing was read from ${annexes.length > 1 ? 'Annexes' : 'Annex'} ${annexes.join(', ')}`;
  const advice = 'Unless you meant to import a part, the file is cut off or is one of several: get the whole act.';
  return [`THE ACT IS INCOMPLETE: ${ofAnnexes}${grids > 0 ? `, and ${ofGrids}` : ''}. ${advice}`];
}
