// Filings in words.
import type { EntryPoint } from '../../model/form.js';
import { distinct } from '../../util/distinct.js';
import type { Translator } from '../../util/translator.js';
import type { Forms } from '../forms/forms.js';

/** `Solo, quarterly (ECB reporting)` */
export function filingName(
  { code, filer, frequency, purpose }: EntryPoint,
  { text }: Pick<Translator, 'text'>,
): string {
  if (!filer) return code;
  const occasion = `${text(`filer.${filer}`)}, ${text(`frequency.${frequency}`).toLowerCase()}`;
  return purpose === 'supervision' ? occasion : `${occasion} (${text(`filedFor.${purpose}`)})`;
}

type Moved = Record<'left' | 'joined' | 'now', EntryPoint[]> & { frequency?: EntryPoint['frequency'] };

/** The filings that a table leaves, joins and is then in. `frequency` is set where it leaves just all of one. */
export function filingsMoved(forms: Forms, from: readonly string[] = [], to: readonly string[] = []): Moved {
  const filed = (codes: readonly string[]): EntryPoint[] =>
    distinct(forms.taxonomies().flatMap(({ entryPoints }) => entryPoints.map(({ code }) => code)))
      .flatMap((code) => (codes.includes(code) && forms.entryPoint(code)) || [])
      .filter(({ filer }) => filer);
  const [left, now] = [filed(from.filter((code) => !to.includes(code))), filed(to)];
  const frequency = left[0]?.frequency;
  const isAll = left.every((each) => each.frequency === frequency) && now.every((each) => each.frequency !== frequency);
  return {
    left,
    joined: now.filter(({ code }) => !from.includes(code)),
    now,
    ...(isAll && frequency && { frequency }),
  };
}
