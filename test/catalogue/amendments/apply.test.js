import { describe, expect, it } from 'vitest';
import { alignPoints } from '../../../src/catalogue/amendments/align.js';
import { applyAmendments } from '../../../src/catalogue/amendments/apply.js';
import { describePoint } from '../../../src/catalogue/amendments/describe.js';
import { historyOf } from '../../../src/catalogue/amendments/history.js';
import { toPlainText } from '../../../src/model/markdown.js';
import { editionOf } from '../../support/made-up-text.js';

const recordsOf = (lines, options) =>
  editionOf(lines, options).entries.map((entry) => ({ options: [], ...entry, text: toPlainText(entry.markdown) }));
const amending = (lines, lang = 'de', corrections = []) =>
  recordsOf(lines, { lang, corrections, act: { id: 'later', type: 'amending' } });
const pointsOf = (...input) => amending(...input).filter(({ kind }) => kind === 'amendment');

const SECTION = [
  'S.99.01 – Farben',
  'Allgemeine Bemerkungen',
  'Über Farben.',
  'C0010/R0010|Rot|Anteil an Rot. Ohne Rosa. In Prozent.',
  'C0010/R0020|Blau|Anteil an Blau.',
  'C0010, C0020/R0030|Gelb|Anteil an Gelb.',
];
const BASE = recordsOf(
  [
    'ANHANG I',
    'S.99.01.01',
    'Farben',
    '||Anteil',
    '||C0010',
    'Rot|R0010|',
    'Blau|R0020|',
    'ANHANG II',
    'Hinweise',
    ...SECTION,
    'ANHANG III',
    'Hinweise',
    ...SECTION,
  ],
  { act: { annexScopes: { II: 'solo', III: 'group' } } },
);
const AMENDS = (annex) => `Anhang ${annex} der Musterverordnung wird wie folgt geändert:`;
const find = (records, kind, scope, code) =>
  records.find(
    (record) =>
      record.kind === kind && record.scope === scope && record.template && (!code || record.codes.includes(code)),
  );

describe('historyOf', () => {
  const german = pointsOf([
    AMENDS('II'),
    'a) In S.99.01.C0010/R0010 erhalten die Hinweise folgende Fassung: „Neu.“;',
    'b) In S.99.01 wird der Zeilencode für die Zeile R0020 zu R0021 geändert;',
    'c) In S.99.01 wird Absatz 2 der Allgemeinen Bemerkungen gestrichen.',
  ]);
  const english = pointsOf(
    [
      'Annex II is amended as follows:',
      '(a) In S.99.01 row R0030 is deleted;',
      '(b) In S.99.01.C0010/R0010 the instructions are replaced by the following: ‘New.’',
    ],
    'en',
  );
  const red = find(BASE, 'instruction', 'solo', 'C0010/R0010');

  it('says in which languages the new wording is at hand', () => {
    expect(historyOf({ ...red, lang: 'lv' }, german).map(({ detail }) => detail)).toEqual([
      'Act later, point (a), replaces the instruction of S.99.01 C0010/R0010. The new wording is at hand in German only.',
    ]);
  });

  it('gives a point once, although its letter differs by language', () => {
    expect(historyOf(red, [...german, ...english])).toMatchObject([{ point: '(a)', languages: ['de', 'en'] }]);
  });

  it('tells of deleted and renumbered codes, and of changed remarks', () => {
    expect(historyOf(find(BASE, 'instruction', 'solo', 'C0010/R0030'), english)).toMatchObject([{ action: 'delete' }]);
    expect(historyOf(find(BASE, 'instruction', 'solo', 'C0010/R0020'), german)).toMatchObject([
      { renumberedTo: 'R0021' },
    ]);
    expect(historyOf(find(BASE, 'remarks', 'solo'), german)).toMatchObject([{ part: 'remarks', extent: 'fragment' }]);
    expect(describePoint(german[1])).toBe('Renumbers R0020 as R0021 in S.99.01.');
  });

  it('leaves out the other scope and the grid', () => {
    expect(historyOf(find(BASE, 'instruction', 'group', 'C0010/R0010'), german)).toEqual([]);
    expect(historyOf(find(BASE, 'axis', null, 'R0020'), german)).toEqual([]);
  });
});

describe('applyAmendments', () => {
  const apply = (annex, ...lines) => applyAmendments(BASE, amending([AMENDS(annex), ...lines]));
  const brief = (records, kind, scope) =>
    records
      .filter((record) => record.kind === kind && record.scope === scope)
      .map(({ codes, label, text, flags = [] }) =>
        [codes[0], label, text, ...flags.map(({ type }) => type)].filter(Boolean).join('|'),
      );
  const [RED, BLUE, YELLOW] = brief(BASE, 'instruction', 'solo');

  it('drops doubts about a text that it replaces, and keeps those about the label', () => {
    const flags = ['doubtful-text', 'doubtful-label'].map((type) => ({ type, detail: '' }));
    const doubted = { ...find(BASE, 'instruction', 'solo', 'C0010/R0020'), flags };
    const points = amending([AMENDS('II'), '1. In S.99.01.C0010/R0020 erhalten die Hinweise folgende Fassung: „Neu.“']);
    expect(brief(applyAmendments([doubted], points), 'instruction', 'solo')).toEqual([
      'C0010/R0020|Blau|Neu.|doubtful-label|amended',
    ]);
  });

  it.each([
    [
      'a whole instruction',
      ['1. In S.99.01.C0010/R0020 erhalten die Hinweise folgende Fassung: „Neu.“'],
      [RED, 'C0010/R0020|Blau|Neu.|amended', YELLOW],
    ],
    [
      'a label',
      ['1. In S.99.01.R0020 erhält der Titel folgende Fassung: „Azur“'],
      [RED, 'C0010/R0020|Azur|Anteil an Blau.|amended', YELLOW],
    ],
    ['a deleted row', ['1. In S.99.01 wird die Zeile R0020 gestrichen.'], [RED, YELLOW]],
    [
      'a deleted sentence',
      ['1. In S.99.01.R0010 wird in den Hinweisen Folgendes gestrichen: „Ohne Rosa.“'],
      ['C0010/R0010|Rot|Anteil an Rot. In Prozent.|amended', BLUE, YELLOW],
    ],
    [
      'an addition',
      ['1. In S.99.01.R0020 wird am Ende der Hinweise Folgendes angefügt: „Netto.“'],
      [RED, 'C0010/R0020|Blau|Anteil an Blau.\nNetto.|amended', YELLOW],
    ],
    [
      'a renumbering',
      ['1. In S.99.01 wird der Zeilencode R0020 zu R0025 geändert.'],
      [RED, 'C0010/R0025|Blau|Anteil an Blau.|amended', YELLOW],
    ],
    [
      'an inserted row',
      ['1. In S.99.01 wird nach Zeile R0010 folgende Zeile eingefügt:', '„C0010/R0011|Rosa|Neu.“'],
      [RED, 'C0010/R0011|Rosa|Neu.|amended', BLUE, YELLOW],
    ],
    [
      'a row with no anchor',
      ['1. In S.99.01 wird nach Zeile R0090 folgende Zeile eingefügt:', '„C0010/R0091|Rosa|Neu.“'],
      [RED, BLUE, YELLOW, 'C0010/R0091|Rosa|Neu.|amended|anchor-not-found'],
    ],
    [
      'two rows for one',
      ['1. In S.99.01 erhält Zeile R0020 folgende Fassung:', '„C0010/R0020|Azur|Eins.', 'C0010/R0021|Indigo|Zwei.“'],
      [RED, 'C0010/R0020|Azur|Eins.|amended', 'C0010/R0021|Indigo|Zwei.|amended', YELLOW],
    ],
    [
      'a fragment',
      ['1. In S.99.01.R0020 erhält Satz 1 der Hinweise folgende Fassung: „Neu.“'],
      [RED, `${BLUE}|amendment-not-applied`, YELLOW],
    ],
    [
      'one cell of a shared row',
      ['1. In S.99.01.C0020/R0030 erhalten die Hinweise folgende Fassung: „Neu.“'],
      [RED, BLUE, `${YELLOW}|amendment-not-applied`],
    ],
  ])('deals with %s, in its scope alone', (_, lines, rows) => {
    const amended = apply('II', ...lines);
    expect(brief(amended, 'instruction', 'solo')).toEqual(rows);
    expect(brief(amended, 'instruction', 'group')).toEqual([RED, BLUE, YELLOW]);
  });

  it('flags the title where the row is not there', () => {
    const amended = apply('II', '1. In S.99.01 wird die Zeile R0900 gestrichen.');
    expect(brief(amended, 'template', 'solo')).toEqual(['Farben|amendment-not-applied']);
    expect(brief(amended, 'template', 'group')).toEqual(['Farben']);
  });

  it('replaces a label of a grid, or all of it', () => {
    const relabelled = apply('I', '1. In S.99.01.01 erhält Zeile R0020 folgende Fassung:', '„Azur|R0020|“');
    expect(brief(relabelled, 'axis', null)).toEqual(['C0010|Anteil', 'R0010|Rot', 'R0020|Azur|amended']);
    const replaced = apply(
      'I',
      '1. S.99.01.01 erhält folgende Fassung:',
      '„S.99.01.01',
      'Töne',
      '||Menge',
      '||C0020',
      'Grau|R0050|“',
    );
    expect(brief(replaced, 'axis', null)).toEqual(['C0020|Menge|amended', 'R0050|Grau|amended']);
    expect(brief(replaced, 'instruction', 'solo')).toEqual([RED, BLUE, YELLOW]);
  });
});

describe('alignPoints', () => {
  const german = pointsOf([
    '(1) In Abschnitt S.99.01 wird die Tabelle wie folgt geändert:',
    'a) Die Zeile R0010 wird gestrichen;',
    'b) Die dritte Spalte der Zeile R0030 erhält folgende Fassung:',
    '„Siehe C0040:',
    '1 – Rot',
    '2 – Blau“;',
    'c) Die Zeilen R0040 und R0050 werden gestrichen;',
    'd) Die zweite Spalte der Zeile R0060 erhält folgende Fassung: „Gelb“',
  ]);
  const estonian = pointsOf(
    [
      '(1) Jaotise S.99.01 tabelit muudetakse järgmiselt:',
      'a) rida R0010 kustutatakse;',
      'b) rida R0020 kustutatakse;',
      'c) rea R0030 kolmas veerg asendatakse järgmisega:',
      '„Vt C0050:',
      '1 – punane',
      '3 – sinine“;',
      'd) rida R0040 kustutatakse;',
      'e) rea R0600 teine veerg asendatakse järgmisega: „Kollane“',
    ],
    'et',
    [{ line: 9, expect: 'R0600', replace: 'R0060', reason: 'Swapped digits.' }],
  );

  it('pairs by targets where the letters drift, and names what differs', () => {
    const brief = alignPoints(german.toReversed(), estonian).map(({ left, right, agreed, disagreements }) => [
      `${left?.source.point} ${right?.source.point} ${agreed}`,
      ...disagreements.map((found) => `${found.type}: ${found.left} | ${found.right}`),
    ]);
    expect(brief).toEqual([
      ['(1)(a) (1)(a) true'],
      ['undefined (1)(b) false', 'missing-point:  | S.99.01 R0020'],
      ['(1)(b) (1)(c) true', 'options: 2 | 3', 'cited-codes: C0040 | C0050'],
      ['(1)(c) (1)(d) false', 'targets: S.99.01 R0050 | '],
      ['(1)(d) (1)(e) true', 'misprint:  | R0600'],
    ]);
  });
});
