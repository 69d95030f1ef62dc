import { hashOf } from '../../src/platform/hash.js';

/** The few words by which a reader knows the parts of an act. */
export interface Formulas {
  annex(numeral: string): string;
  remarks: string;
  header: [string, string];
  closedList: string;
  continued: string;
}

const FORMULAS: Record<string, Formulas> = {
  en: {
    annex: (n) => `ANNEX ${n}`,
    remarks: 'General comments:',
    header: ['ITEM', 'INSTRUCTIONS'],
    closedList: 'closed list',
    continued: '(cont.)',
  },
  de: {
    annex: (n) => `ANHANG ${n}`,
    remarks: 'Allgemeine Bemerkungen:',
    header: ['ELEMENT', 'HINWEISE'],
    closedList: 'erschöpfenden Liste',
    continued: '(Forts.)',
  },
  it: {
    annex: (n) => `ALLEGATO ${n}`,
    remarks: 'Osservazioni generali',
    header: ['ELEMENTO', 'ISTRUZIONI'],
    closedList: 'elenco chiuso',
    continued: '(segue)',
  },
  lv: {
    annex: (n) => `${n} PIELIKUMS`,
    remarks: 'Vispārīgas piezīmes',
    header: ['POSTENIS', 'NORĀDĪJUMI'],
    closedList: 'nepapildināmā saraksta',
    continued: '(turpinājums)',
  },
  et: {
    annex: (n) => `${n} LISA`,
    remarks: 'Üldised märkused',
    header: ['KIRJE', 'JUHISED'],
    closedList: 'suletud nimekirjast',
    continued: '(järg)',
  },
  fr: {
    annex: (n) => `ANNEXE ${n}`,
    remarks: 'Observations générales:',
    header: ['ÉLÉMENT À DÉCLARER', 'INSTRUCTIONS'],
    closedList: 'liste exhaustive',
    continued: '(suite)',
  },
};

const SYLLABLES = [...'bdfgklmnprstvz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));
/** About as many different words as the Latvian text of 2015/2450 has. */
const VOCABULARY = 6000;

/** Made-up words. The same key gives the same words in one language, and others in the next. */
export class Wording {
  readonly formulas: Formulas;
  readonly #vocabulary: string[];

  constructor(readonly lang: string) {
    this.formulas = FORMULAS[lang] ?? (FORMULAS.en as Formulas);
    const random = this.#random('vocabulary');
    const syllable = (): string => SYLLABLES[Math.floor(random() * SYLLABLES.length)] ?? '';
    this.#vocabulary = Array.from({ length: VOCABULARY }, () =>
      Array.from({ length: 2 + Math.floor(random() * 3) }, syllable).join(''),
    );
  }

  #random(key: string): () => number {
    let state = Number.parseInt(hashOf(`${this.lang} ${key}`).slice(0, 8), 16);
    return () => {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
      return state / 2 ** 32;
    };
  }

  /** From `fewest` words to twice as many. A few words are common and most are rare, as in a real text. */
  words(key: string, fewest: number): string {
    const random = this.#random(key);
    const length = fewest + Math.floor(random() * (fewest + 1));
    const text = Array.from({ length }, () => this.#vocabulary[Math.floor(random() ** 3 * VOCABULARY)]).join(' ');
    return text.charAt(0).toUpperCase() + text.slice(1);
  }

  /** The variants of a template word a code alike. */
  label(template: string, code: string): string {
    return this.words(`${template} ${code}`, 3);
  }

  sentence(key: string): string {
    return `${this.words(key, 10)}.`;
  }
}
