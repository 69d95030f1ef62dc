import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { entrySchema } from '../../src/model/schema.js';
import { editionOf, ofKind } from '../support/made-up-text.js';

const amending = (lines, { act, ...options } = {}) =>
  editionOf(lines, { ...options, act: { type: 'amending', ...act } });
const pointsOf = (lines, options) => ofKind(amending(lines, options), 'amendment');
const AMENDS = (annex) => `Anhang ${annex} der Musterverordnung wird wie folgt geändert:`;
const target = (template, ...codes) => ({ template, codes });

describe('an amending sentence', () => {
  it.each([
    {
      title: 'a whole instruction, with the wording on the same line',
      input: ['1. In S.99.01.R0010/C0020 erhalten die Hinweise folgende Fassung: „Anteil an Rot.“.'],
      result: {
        action: 'replace',
        part: 'instruction',
        extent: 'whole',
        codes: ['C0020/R0010'],
        markdown: 'Anteil an Rot.',
      },
    },
    {
      title: 'a paragraph in two templates',
      input: ['1. In S.99.01.C0010 und S. 99.02.C0030 erhält Absatz 2 folgende Fassung:', '„Siehe C0090.“;'],
      result: {
        part: 'instruction',
        extent: 'fragment',
        targets: [target('S.99.01', 'C0010'), target('S.99.02', 'C0030')],
      },
    },
    {
      title: 'an addition at the end of a range',
      input: ['1. In S.99.01.C0010 bis C0030/R0010 wird am Ende der Hinweise Folgendes hinzugefügt:', '„Ohne Blau.“'],
      result: { action: 'append', extent: 'fragment', targets: [{ range: 'C0010-C0030/R0010' }] },
    },
    {
      title: 'a deleted sentence, which is old wording',
      input: ['1. In S.99.01.C0010 wird in den Hinweisen Folgendes gestrichen:', '„Ohne Blau.“;'],
      result: { action: 'delete', part: 'instruction', extent: 'fragment', markdown: '', oldWording: 'Ohne Blau.' },
    },
    {
      title: 'an inserted row, whose anchor is no target',
      input: ['1. In S.99.01 wird nach Zeile R0010 folgende Zeile eingefügt:', '„C0010/R0011|Rosa|Anteil an Rosa.“'],
      result: { action: 'insert', part: 'row', targets: [target('S.99.01', 'C0010/R0011')], after: 'R0010' },
    },
    {
      title: 'a word replaced throughout',
      input: ['1. In S.99.01 werden alle Bezugnahmen auf „Rot“ ersetzt durch „Purpur“;'],
      result: { part: 'instruction', extent: 'fragment', codes: [], oldWording: 'Rot', markdown: 'Purpur' },
    },
    {
      title: 'a code that lost its zero',
      input: ['1. In S.99.01 wird die Zeile R290 gestrichen;'],
      result: { action: 'delete', part: 'row', extent: 'whole', codes: ['R0290'], printed: { codes: 'R290' } },
    },
    {
      title: 'a renumbering',
      input: ['1. In S.99.01 wird der Zeilencode für die Zeile R0100 zu R0110 geändert;'],
      result: { action: 'renumber', codes: ['R0100'], renumbered: [{ from: 'R0100', to: 'R0110' }] },
    },
    {
      title: 'a deletion that names its anchor alone',
      input: ['1. In S.99.01 wird dies nach Zeile R0100 gestrichen;'],
      result: { codes: [], extent: 'fragment', flags: [{ type: 'target-unclear' }] },
    },
    {
      title: 'a title whose words are not those of the sentence',
      input: ['1. In S.99.01 — Titel und Farben — erhalten die Hinweise zu C0010 folgende Fassung:', '„Rot.“'],
      result: { part: 'instruction', extent: 'whole', scope: 'solo', amendedAnnexes: ['II'] },
    },
  ])('reads $title', ({ input, result }) => {
    expect(pointsOf([AMENDS('II'), ...input])).toMatchObject([result]);
  });

  it.each([
    ['en', 'Annex I to the Act is amended as follows:', '(a) In S.99.01.01 and S.99.01.04, row R0010 is deleted;'],
    ['fr', "L'annexe I est modifiée comme suit:", 'a) Dans S.99.01.01 et S.99.01.04, la ligne R0010 est supprimée;'],
    ['et', 'Määruse I lisa muudetakse järgmiselt:', 'a) vormidel S.99.01.01 ja S.99.01.04 kustutatakse rida R0010;'],
  ])('reads %s, and gives one row to all the variants named', (lang, ...lines) => {
    const targets = [target('S.99.01.01', 'R0010'), target('S.99.01.04', 'R0010')];
    expect(pointsOf(lines, { lang })).toMatchObject([
      { action: 'delete', part: 'layout', amendedAnnexes: ['I'], targets },
    ]);
  });

  it.each([
    ['en', 'the instructions are replaced by the following:', 'whole'],
    ['en', 'the last sentence of the instructions is replaced by the following:', 'fragment'],
    ['fr', 'les instructions sont remplacées par le texte suivant:', 'whole'],
    ['fr', 'le deuxième alinéa des instructions est remplacé par le texte suivant:', 'fragment'],
  ])('in %s takes "%s" as %s', (lang, formula, extent) => {
    expect(pointsOf([`1. S.99.01.C0010, ${formula}`, '« Rouge. »;'], { lang })).toMatchObject([
      { extent, markdown: 'Rouge.' },
    ]);
  });

  it('names guideline paragraphs, and takes a missing number from the point before', () => {
    const points = pointsOf([
      '1. Absatz 2.10 Buchstabe c wird gestrichen;',
      '2. Nach Buchstabe d wird folgender Absatz eingefügt:',
      '„da) Meldebogen S.99.01.01 über Farben;“',
    ]);
    expect(points).toMatchObject([
      { part: 'guideline', template: null, provisions: ['2.10(c)'] },
      { part: 'guideline', template: null, provisions: ['2.10(da)'], after: '2.10(d)' },
    ]);
  });
});

describe('the numbering of points', () => {
  const places = (points) => points.map(({ source, template }) => `${source.point} ${template}`);

  it('tells the letter i from the numeral, and inherits the template', () => {
    const lines = [
      '(1) Annex I to the Act is corrected as follows:',
      '(h) In S.99.01.04:',
      '(i) Row R0010 is deleted;',
      '(ii)',
      'Row R0020 is deleted;',
      '(i) In S.99.02.01, row R0030 is deleted;',
    ];
    expect(places(pointsOf(lines, { lang: 'en' }))).toEqual([
      '(1)(h)(i) S.99.01.04',
      '(1)(h)(ii) S.99.01.04',
      '(1)(i) S.99.02.01',
    ]);
  });

  it('restores lost letters, and lets an empty number carry on the point before', () => {
    const points = pointsOf([
      '(1) In Abschnitt S.99.01 wird die Tabelle wie folgt geändert:',
      '- Die Zeile R0010 wird gestrichen;',
      'b) Die Zeile R0020 wird gestrichen;',
      '(2) c) Die Zeile R0030 wird gestrichen;',
    ]);
    expect(places(points)).toEqual(['(1)(a) S.99.01', '(1)(b) S.99.01', '(2)(c) S.99.01']);
    expect(points.map(({ flags }) => flags?.[0].type)).toEqual(['number-inferred', undefined, undefined]);
  });

  it('gives Annex I its lost heading', () => {
    const deletion = '1. In S.99.01.01 wird die Zeile R0010 gestrichen.';
    const points = pointsOf([AMENDS('I'), deletion, 'ANHANG II', AMENDS('II'), deletion]);
    expect(points.map(({ source }) => source.annex)).toEqual(['I', 'II']);
  });

  it('reports a point that it cannot read, and keeps it out of the wording before', () => {
    const edition = amending([
      'a) In S.99.01.C0010 erhalten die Hinweise folgende Fassung:',
      '„Rot.“;',
      'b) S.99.01.C0020 lautet fortan:',
      '„Blau.“;',
      'c) In S.99.01 wird die Zeile C0030 gestrichen.',
    ]);
    expect(ofKind(edition, 'amendment').map(({ source, markdown }) => source.point + markdown)).toEqual([
      '(a)Rot.',
      '(c)',
    ]);
    expect(edition.balance).toMatchObject({ unaccounted: 2, reports: [{ lines: [3, 4] }] });
  });
});

describe('new wording', () => {
  const wordingOf = (...lines) =>
    pointsOf([
      'a) In S.99.01.C0010 erhalten die Hinweise folgende Fassung:',
      ...lines,
      'b) In S.99.01 wird die Zeile C0020 gestrichen.',
    ])[0];

  it.each([
    ['marks around a term', ['„Wählen Sie „Rot““;'], 'Wählen Sie „Rot“'],
    ['a quotation that closes early', ['„Die Farbe“.', 'Nur eine.“;'], 'Die Farbe.\n\nNur eine.'],
    ['marks that are alone or the wrong way round', ['”', 'Die Farbe. „'], 'Die Farbe.'],
    ['a quotation that never closes', ['„Die Farbe.'], 'Die Farbe.'],
    [
      'a page break',
      ['„Die Farbe der', '', 'Fläche nach Norm 12.', '', 'Eine genügt.“'],
      'Die Farbe der Fläche nach Norm 12.\n\nEine genügt.',
    ],
    [
      'stray bullets',
      ['- „Es gilt:', '- Rot;', ' - Blau', '- Nichts sonst.“;'],
      'Es gilt:\n\n- Rot;\n- Blau\n\nNichts sonst.',
    ],
    [
      'an amending verb of its own',
      ['„Es gilt:', '- Rot wird gestrichen;', '- Blau bleibt.“'],
      'Es gilt:\n\n- Rot wird gestrichen;\n- Blau bleibt.',
    ],
  ])('survives %s', (_, lines, markdown) => {
    expect(wordingOf(...lines).markdown).toBe(markdown);
  });

  it('has its options', () => {
    expect(wordingOf('„Wählen Sie:', '1 – Rot', '', '- 9 – Keine“;').options).toEqual([
      { code: '1', label: 'Rot' },
      { code: '9', label: 'Keine' },
    ]);
  });
});

describe('the entries that points give', () => {
  const edition = amending([
    '(1) Die Anhänge II und III der Musterverordnung werden wie folgt berichtigt:',
    'a) In S.99.01 — Farben — erhalten die Hinweise zu C0010 folgende Fassung: „Anteil an Rot.“;',
    'b) In S.99.01.C0010 erhält die Bezeichnung folgende Fassung: „Rot“;',
    'c) In S.99.01.C0020 erhält die Bezeichnung folgende Fassung: „Blau“;',
    'd) In S.99.01.C0030 erhält Satz 1 der Hinweise folgende Fassung: „Ein Satz.“;',
    `(2) ${AMENDS('I')}`,
    'a) In S.99.01.01 erhält Zeile R0010 folgende Fassung:',
    '„Gelb|R0010||"',
    'b) S.99.02.01 erhält folgende Fassung:',
    '„S.99.02.01',
    'Formen',
    '||Fläche',
    '||C0010',
    'Kreis|R0010|“',
    `(3) ${AMENDS('VI')}`,
    'Die Zeile des Codes 48 erhält folgende Fassung:',
    '„48|Farbfonds|Fonds für Farben“',
  ]);
  const brief = (kind) =>
    ofKind(edition, kind).map(({ scope, template, codes, label }) => `${scope} ${template} ${codes} ${label}`);

  it('are one a scope, with label and instruction joined, and none for a fragment', () => {
    expect(brief('instruction')).toEqual([
      'solo S.99.01 C0010 Rot',
      'group S.99.01 C0010 Rot',
      'solo S.99.01 C0020 Blau',
      'group S.99.01 C0020 Blau',
    ]);
    const [joined, , labelOnly] = ofKind(edition, 'instruction');
    expect([joined.markdown, joined.flags]).toEqual(['Anteil an Rot.', undefined]);
    expect(labelOnly.flags).toMatchObject([{ type: 'label-only' }]);
  });

  it('include titles, grid labels and CIC codes', () => {
    expect(brief('template')).toEqual(['solo S.99.01  Farben', 'group S.99.01  Farben', 'null S.99.02.01  Formen']);
    expect(brief('axis')).toEqual([
      'null S.99.01.01 R0010 Gelb',
      'null S.99.02.01 C0010 Fläche',
      'null S.99.02.01 R0010 Kreis',
    ]);
    expect(ofKind(edition, 'list-item')).toMatchObject([{ list: 'cic', number: '48', label: 'Farbfonds' }]);
    expect(edition.balance.unaccounted).toBe(0);
  });
});

it('gives valid entries for any jumble of points and wording', () => {
  const starts = [
    '',
    '- ',
    '1. ',
    '(2) ',
    'a) ',
    '(i) ',
    '„',
    'In S.99.01 ',
    'In S.99.01.01.R0010 ',
    'Absatz 1.2 ',
    'Code 7 ',
  ];
  const ends = [
    '',
    '“;',
    ':',
    'wird wie folgt geändert:',
    'erhält der Titel folgende Fassung:',
    'wird gestrichen;',
    'wird nach Zeile R0010 eingefügt:',
    'C0010|a|b',
    'a|R0020',
    'Zeilencode R0010 geändert',
  ];
  const line = fc
    .tuple(fc.constantFrom(...starts), fc.constantFrom(...starts), fc.constantFrom(...ends))
    .map((parts) => parts.join(''));
  const isValid = (lines) => amending(lines).entries.every((entry) => entrySchema.parse(entry));
  fc.assert(fc.property(fc.array(line, { maxLength: 12 }), isValid), { seed: 1868, numRuns: 150 });
});
