import { describe, expect, test } from 'vitest';
import { gradeLabels, gradePair } from '../../../src/catalogue/compare/grade.js';
import { change, gridLabel, record } from './records.js';

const CELL = ['C0010/R0010'];
const [old, current] = [record('old', CELL), record('new', CELL)];

test.each([
  ['parallel', 'same-act', old, { ...old, lang: 'et' }],
  ['same-code', 'other-act', old, current],
  ['same-code', 'other-scope', old, { ...old, scope: 'group' }],
  ['same-code', 'other-variant', gridLabel('old', '01', 'R0010'), gridLabel('old', '02', 'R0010')],
])('without a recorded change: %s, %s', (grade, basis, a, b) => {
  expect(gradePair(a, b, [])).toMatchObject({ grade, basis, reason: expect.stringMatching(/\.$/) });
});

describe('a recorded change', () => {
  const changes = [change('C0010/R0010-R0020')];

  test('holds in both directions, with its reason', () => {
    expect(gradePair(old, current, changes)).toMatchObject({ grade: 'differs', reason: 'Net became gross.' });
    expect(gradePair(current, old, changes).grade).toBe('differs');
  });

  test.each([
    ['on the same side', old, record('older', CELL)],
    ['on no side', old, record('other', CELL)],
    ['of another cell', record('old', ['C0020/R0010']), record('new', ['C0020/R0010'])],
    ['of another template', { ...old, template: 'S.99.02' }, { ...current, template: 'S.99.02' }],
    ['of the whole column', gridLabel('old', '01', 'C0010'), gridLabel('new', '01', 'C0010')],
  ])('leaves a pair %s alone', (_, a, b) => {
    expect(gradePair(a, b, changes).grade).toBe('same-code');
  });

  test('between scopes reads the scope of a grid from its variant', () => {
    const scopes = [change('R0010', { sides: [{ scope: 'solo' }, { scope: 'group' }] })];
    const gradeOf = (variant) => gradePair(gridLabel('old', '01', 'R0010'), gridLabel('old', variant, 'R0010'), scopes);
    expect([gradeOf('04').grade, gradeOf('02').grade]).toEqual(['differs', 'same-code']);
  });

  test('without codes is about the title alone', () => {
    const retitled = [change(undefined)];
    const title = (act) => record(act, [], { kind: 'template' });
    expect(gradePair(title('old'), title('new'), retitled).grade).toBe('differs');
    expect(gradePair(old, current, retitled).grade).toBe('same-code');
  });

  test('of the definition leaves the labels equivalent', () => {
    const redefined = [change(CELL[0], { affects: 'definition' })];
    expect(gradePair(old, current, redefined).grade).toBe('differs');
    expect(gradeLabels(old, current, redefined)).toMatchObject({ grade: 'same-code', notes: [] });
  });

  test('of the wording is a note, and yields to a weightier change', () => {
    const reworded = change(CELL[0], { affects: 'wording', reason: 'Renamed.' });
    expect(gradePair(old, current, [reworded])).toMatchObject({ grade: 'same-code', notes: ['Renamed.'] });
    expect(gradePair(old, current, [reworded, ...changes])).toMatchObject({ grade: 'differs', basis: 'item' });
  });
});

describe('signals', () => {
  const options = (...codes) => codes.map((code) => ({ code, label: 'Wahl' }));

  test('name the option codes and references that only one text has, and leave the grade', () => {
    const a = { ...old, options: options('1', '2'), text: 'Summe aus R0020 und C0010/R0030.' };
    const b = { ...current, options: options('1', '2', '3'), text: 'R0020 plus R0040' };
    const { grade, signals, reason } = gradePair(a, b, []);
    expect(grade).toBe('same-code');
    expect(signals).toEqual([
      { type: 'options', onlyInFirst: [], onlyInSecond: ['3'] },
      { type: 'references', onlyInFirst: ['R0030'], onlyInSecond: ['R0040'] },
    ]);
    expect(reason).toContain('only the old text has R0030; only the new text has R0040.');
  });

  test('need a list on both sides', () => {
    expect(gradePair({ ...old, options: options('1'), text: 'Wie R0020.' }, current, []).signals).toEqual([]);
  });
});
