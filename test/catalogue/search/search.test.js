import { describe, expect, it } from 'vitest';
import { buildSearchData } from '../../../src/catalogue/search/build.js';
import { loadIndex } from '../../../src/catalogue/search/load.js';
import { splitMarked } from '../../../src/catalogue/search/marks.js';
import { loadLanguage } from '../../../src/platform/languages.js';
import { hitsOf, indexesOf, record } from './records.js';

const surplus = { codes: ['C0010/R0050'], label: 'Überschuss der Vorsorge', text: 'Was nach allen Zusagen bleibt.' };
const fund = { codes: ['Z0020'], label: 'Sonderverband', text: 'Nennt den Verband.' };
const indexes = indexesOf([
  record('title', { kind: 'template', label: 'Bilanz' }),
  record('surplus-in-text', { codes: ['C0010/R0040'], label: 'Rest', text: 'Ohne den Überschuss der Vorsorge.' }),
  record('surplus-longer', { codes: ['C0010/R0045'], label: 'Vorsorge mit einem Überschuss aus alten Jahren' }),
  record('surplus', surplus),
  record('surplus-group', { ...surplus, scope: 'group' }),
  record('surplus-axis', { ...surplus, kind: 'axis', template: 'S.02.01.02', scope: 'group', codes: ['R0050'] }),
  record('scattered', { codes: ['C0010/R0060'], label: 'Lager', text: 'Gestalt haben feste Waren, ohne Ausnahme.' }),
  record('phrase', { codes: ['C0010/R0070'], label: 'Rechte', text: 'Vorab ein Satz. Werte ohne feste Gestalt.' }),
  record('debts', { codes: ['C0010/R0080'], label: 'Eventualverbindlichkeiten außer Bürgschaften' }),
  record('crypto', { codes: ['C0010/R0090'], label: 'Krypto-Werte', parents: ['Anlagen'] }),
  record('premiums', {
    template: 'S.05.01',
    codes: ['C0010/R0110', 'C0030/R0110'],
    range: 'C0010-C0030/R0110',
    label: 'Prämien',
  }),
  record('contents', { template: 'S.01.01', codes: ['C0010/R0252'], label: 'S.14.03 – Cyberrisiko' }),
  record('fund-here', fund),
  record('fund-there', { ...fund, template: 'S.05.01' }),
  record('change', {
    kind: 'amendment',
    act: 'change',
    template: null,
    label: 'Die Zeile wird ersetzt',
    text: 'Verwahrstelle',
    targets: [{ template: 'S.06.02', codes: ['C0121'] }],
  }),
  record('cic', { kind: 'list-item', template: null, list: 'cic', number: '48', label: 'Infrastrukturfonds' }),
  record('lv', { lang: 'lv', codes: ['C0010/R0720'], label: 'Paredzamās dividendes' }),
  record('it', { lang: 'it', codes: ['C0010/R0800'], label: 'Passività verso enti creditizi' }),
  record('et', { lang: 'et', codes: ['C0121'], template: 'S.06.02', label: 'Kontohalduri kood' }),
]);
const ids = (query, options) => hitsOf(indexes, query, options).map(({ id }) => id);
const marked = (text) => splitMarked(text).flatMap((piece) => (piece.marked ? [piece.text] : []));

describe('the first hit', () => {
  it.each([
    ['the label itself', 'Überschuss der Vorsorge', 'surplus'],
    ['no accents', 'uberschuss vorsorge', 'surplus'],
    ['ue for ü', 'ueberschuss vorsorge', 'surplus'],
    ['decomposed accents', 'Überschuss Vorsorge'.normalize('NFD'), 'surplus'],
    ['ss for ß', 'ausser', 'debts'],
    ['an apostrophe for an accent', "passivita' verso", 'it'],
    ['doubled vowels for long ones', 'paredzamaas ', 'lv'],
    ['another word order', 'Vorsorge Überschuss', 'surplus'],
    ['German inflection', 'des Überschusses der Vorsorge', 'surplus'],
    ['Italian inflection', 'ente creditizio', 'it'],
    ['a changed Latvian stem', 'dividenžu', 'lv'],
    ['an Estonian case', 'koodidega', 'et'],
    ['a lost letter', 'Eventualverbindlichkeitn', 'debts'],
    ['a wrong first letter', 'Pürgschaften', 'debts'],
    ['two typos in a long word', 'Evantualverbintlichkeiten', 'debts'],
    ['swapped letters in a short word', 'Lgaer', 'scattered'],
    ['part of a compound', 'Verbindlichkeit', 'debts'],
    ['a typo in part of a compound', 'Verbintlichkeiten', 'debts'],
    ['a compound that the text writes apart', 'Kryptowerte', 'crypto'],
    ['an unfinished word', 'Bür', 'debts'],
    ['a phrase of an instruction', 'ohne feste Gestalt', 'phrase'],
    ['a heading above the label', 'Anlagen Werte', 'crypto'],
    ['a cell', 'S.02.01 C0010/R0070', 'phrase'],
    ['a loose code', 's0201 r70', 'phrase'],
    ['a spaced template', 'S 02 01 R 70', 'phrase'],
    ['a taxonomy key', '{S.02.01.02.01, r0070, c0010}', 'phrase'],
    ['a ring-fenced variant', 'SR.02.01.01 R0070', 'phrase'],
    ['a variant of group scope', 'S.02.01.04 C0010/R0050', 'surplus-group'],
    ['a code among idle words', 'Zeile R0070 in S.02.01', 'phrase'],
    ['an unfinished code', 'S.02.01 R007', 'phrase'],
    ['a code that only a range holds', 'S.05.01 C0020', 'premiums'],
    ['a template', 'S.02.01', 'title'],
    ['an unfinished template', 's.0', 'title'],
    ['a template short of its last digit', 'S.02.0', 'title'],
    ['a template without its letter', '02.01 R70', 'phrase'],
    ['a template and a word', 'S.05.01 Sonderverband', 'fund-there'],
    ['a label that begins with a code', 'S.14.03 – Cyberrisiko', 'contents'],
    ['a template that is only named', 'S.14.03', 'contents'],
    ['a CIC code', 'CIC 48', 'cic'],
  ])('is found by %s', (_, query, id) => {
    expect(ids(query)[0]).toBe(id);
  });
});

describe('search', () => {
  it('counts a word most in the label, less in a heading above it, and least in the instruction', () => {
    const placed = indexesOf([
      record('in-text', { codes: ['R0010'], label: 'Aktien notiert', text: 'Ausland.' }),
      record('in-heading', { codes: ['R0020'], label: 'Aktien gehandelt', parents: ['Ausland'] }),
      record('in-label', { codes: ['R0030'], label: 'Aktien Ausland' }),
    ]);
    expect(hitsOf(placed, 'Aktien Ausland ').map(({ id }) => id)).toEqual(['in-label', 'in-heading', 'in-text']);
  });

  it('puts a whole label before a longer one, and that before a text', () => {
    expect(ids('Überschuss Vorsorge')).toEqual(['surplus', 'surplus-longer', 'surplus-in-text']);
  });

  it('groups a row across scopes and grids, and a text repeated across templates', () => {
    expect(hitsOf(indexes, 'Überschuss')[0].similar.map(({ id }) => id)).toEqual(['surplus-group', 'surplus-axis']);
    expect(hitsOf(indexes, 'Sonderverband')).toMatchObject([{ id: 'fund-here', similar: [{ id: 'fund-there' }] }]);
  });

  it('keeps apart one code with two meanings', () => {
    const two = indexesOf([
      record('solo', { codes: ['R0050'], label: 'Land der Zulassung' }),
      record('group', { codes: ['R0050'], label: 'Aufsicht über Gruppen', scope: 'group' }),
    ]);
    expect(hitsOf(two, 'R0050')).toHaveLength(2);
  });

  it('never takes a code for a typo of another', () => {
    expect(ids('S.02.01 C0010/R0030')).toEqual([]);
  });

  it('takes a word for finished once a space follows', () => {
    expect(ids('Bür ')).toEqual([]);
  });

  it.each([
    [{}, ['et', 'change']],
    [{ lang: 'et' }, ['et']],
    [{ act: 'change' }, ['change']],
    [{ kind: 'instruction' }, ['et']],
    [{ template: 'S.06.02.01' }, ['et', 'change']],
    [{ template: 'S.02.01' }, []],
    [{ scope: 'group' }, []],
    [{ limit: 1 }, ['et']],
  ])('filters by %o', (options, expected) => {
    expect(ids('C0121', options)).toEqual(expected);
  });

  it.each(['', '  ', '?!', 'xylophon', '__proto__', 'x'.repeat(100_000)])('finds nothing for nonsense %#', (query) => {
    expect(ids(query)).toEqual([]);
  });

  it('marks the matches, and shows the sentence that holds them', () => {
    expect(marked(hitsOf(indexes, 'ueberschuss der vorsorge')[0].label)).toEqual(['Überschuss der Vorsorge']);
    expect(hitsOf(indexes, 'feste Gestalt')[0].snippet).toEqual({
      text: 'Werte ohne feste Gestalt.',
      marks: [[11, 24]],
    });
  });

  it('cuts a long sentence around the match', () => {
    const filler = 'und so weiter '.repeat(40);
    const [{ snippet }] = hitsOf(indexesOf([record('long', { text: `${filler}Nadel ${filler}` })]), 'nadel');
    expect(snippet.text).toMatch(/^… .{150,220} …$/);
    expect(marked(snippet)).toEqual(['Nadel']);
  });

  it('works in a language without a file', () => {
    expect(hitsOf(indexesOf([record('el', { lang: 'el', label: 'Άυλα στοιχεία' })]), 'αυλα')).toHaveLength(1);
  });

  it('refuses data of another format', () => {
    const data = buildSearchData('de', [], loadLanguage('de').search);
    expect(() => loadIndex({ ...data, format: 99 })).toThrow(/format 99/);
  });
});
