import { Concordance, type Worded } from '../model/concordance.js';
import type { Entry } from '../model/entry.js';
import { Inflection } from '../model/inflection.js';
import type { InflectionRules } from '../model/language/inflection.js';

type Witness = Worded & { id: string; isSteady: boolean };

/** An id that counts its namesakes can pass to another entry, and a flagged entry may yet be mended. */
const isSteady = ({ id, kind, flags }: Entry): boolean =>
  !/_\d+$/.test(id) && kind !== 'heading' && kind !== 'footnote' && !flags?.length;

/** The headings above an entry are words of the text too. */
const witnessOf = (entry: Entry): Witness => ({
  id: entry.id,
  label: entry.label,
  text: entry.markdown,
  options: [...(entry.options ?? []), ...(entry.parents ?? []).map((label) => ({ label }))],
  isSteady: isSteady(entry),
});

/** Tells which entries of one language attest a term. */
export class Attester {
  readonly #witnesses: Map<string, Witness>;
  readonly #inflection: Inflection;
  #concordance: Concordance<Witness> | undefined;

  constructor(entries: readonly Entry[], rules: InflectionRules) {
    this.#witnesses = new Map(entries.map((entry) => [entry.id, witnessOf(entry)]));
    this.#inflection = new Inflection(rules);
  }

  has(id: string): boolean {
    return this.#witnesses.has(id);
  }

  holds(id: string, term: string): boolean {
    const witness = this.#witnesses.get(id);
    return !!witness && new Concordance([witness], this.#inflection).holders(term).size > 0;
  }

  /** The id of the entry that shows the term best: a steady one, as its whole label if possible. */
  find(term: string): string | undefined {
    this.#concordance ??= new Concordance([...this.#witnesses.values()], this.#inflection);
    const [best] = [...this.#concordance.holders(term)].sort(
      ([a, first], [b, second]) =>
        Number(b.isSteady) - Number(a.isSteady) || first - second || a.label.length - b.label.length,
    );
    return best?.[0].id;
  }
}
