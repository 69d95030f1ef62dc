import { lazy } from '../util/memo.js';
import type { Concept } from './concept.js';
import { Concordance, STANDS, type Worded } from './concordance.js';
import type { Entry } from './entry.js';
import { Inflection } from './inflection.js';
import type { InflectionRules } from './language/inflection.js';

type Witness = Worded & { id: string; isSteady: boolean };

/** The concept whose words turn a term into its opposite. */
const NEGATION = 'not';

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

/** A term in lower case that has a capital inside a sentence is a name, as "commissione" is in "della Commissione". */
const isName = (term: string, text: string, start: number): boolean =>
  /^\p{Ll}/u.test(term) && /^\p{Lu}/u.test(text.slice(start)) && /\p{L}[ '’]$/u.test(text.slice(0, start));

/** Tells which entries of one language attest a term. */
export class Attester {
  readonly #witnesses: Map<string, Witness>;
  readonly #inflection: Inflection;
  readonly #wordsByConcept: Map<string, string[]>;
  readonly #concordance = lazy(() => new Concordance([...this.#witnesses.values()], this.#inflection));
  readonly #termbase = lazy(() => {
    const concepts = [...this.#wordsByConcept.values()];
    const words = concepts.flatMap((namesakes) => namesakes.map((label) => ({ label, text: '', namesakes })));
    return new Concordance(words, this.#inflection);
  });

  constructor(entries: readonly Entry[], rules: InflectionRules, concepts: readonly Concept[] = []) {
    const lang = entries[0]?.lang ?? '';
    this.#witnesses = new Map(entries.map((entry) => [entry.id, witnessOf(entry)]));
    this.#inflection = new Inflection(rules);
    this.#wordsByConcept = new Map(
      concepts.map(({ id, terms, synonyms }) => [
        id,
        [...Object.keys(terms?.[lang] ?? {}), ...(synonyms?.[lang] ?? [])],
      ]),
    );
  }

  has(id: string): boolean {
    return this.#witnesses.has(id);
  }

  holds(id: string, term: string): boolean {
    return this.#wordingsOf(id).some((words) => this.#inflection.locate(term, words).length > 0);
  }

  #wordingsOf(id: string): string[] {
    const { label = '', text = '', options = [] } = this.#witnesses.get(id) ?? {};
    return [label, text, ...options.map((option) => option.label)];
  }

  /** Whether an entry has the term in its own right: not negated, not as a name, and not inside another concept's term. */
  #shows(id: string, term: string): boolean {
    const negated = (this.#wordsByConcept.get(NEGATION) ?? []).map((not) => `${not}-${term}`);
    const longer = [...negated, ...this.#termsAround(term)];
    return this.#wordingsOf(id).some((words) => {
      const locate = (sought: string): [number, number][] => this.#inflection.locate(sought, words);
      const isInLonger = (start: number, end: number): boolean =>
        longer.flatMap(locate).some(([from, to]) => from <= start && end <= to);
      return locate(term).some(([start, end]) => !isName(term, words, start) && !isInLonger(start, end));
    });
  }

  /** The id of the entry that shows the term best: in its own right, in a steady one, as its whole label if possible. */
  find(term: string): string | undefined {
    const ids = [...this.#concordance().ofTerm(term).holders]
      .sort(
        ([a, first], [b, second]) =>
          Number(b.isSteady) - Number(a.isSteady) || first - second || a.label.length - b.label.length,
      )
      .map(([{ id }]) => id);
    return ids.find((id) => this.#shows(id, term)) ?? ids[0];
  }

  /** The longer terms of other concepts that hold a term. */
  #termsAround(term: string): string[] {
    return [...this.#termbase().ofTerm(term).holders]
      .filter(([{ namesakes }, stands]) => !namesakes.includes(term) && stands !== STANDS.asLabel)
      .map(([{ label }]) => label);
  }
}
