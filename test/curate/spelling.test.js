import { expect, it } from 'vitest';
import { repairSpelling } from '../../src/curate/spelling.js';
import { spellingSchema } from '../../src/model/spelling.js';

const spelling = spellingSchema.parse({
  format: 1,
  stems: { farb: ['frab'], farblos: ['frabloß'] },
  words: { rott: 'rot' },
  phrases: { 'rot Karte': 'rote Karte' },
  doubtful: ['blaxx'],
});

function repaired(fields) {
  const draft = { kind: 'instruction', label: '', markdown: '', ...fields };
  repairSpelling([draft], spelling);
  return draft;
}

it.each([
  ['Frabige frabigen', 'Farbige farbigen'],
  ['frabloße', 'farblose'],
  ['Rott, Schrott und rotten', 'Rot, Schrott und rotten'],
  ['eine rott Karte', 'eine rote Karte'],
  ['constructor', 'constructor'],
])('turns "%s" into "%s"', (label, expected) => expect(repaired({ label }).label).toBe(expected));

it('repairs options too, leaves formulas, and keeps the print', () => {
  expect(repaired({ markdown: '1 – rott $rott$', options: [{ code: '1', label: 'rott' }] })).toMatchObject({
    markdown: '1 – rot $rott$',
    options: [{ label: 'rot' }],
    printed: { markdown: '1 – rott $rott$' },
    repairs: [{ rule: 'spelling', printed: 'rott', repaired: 'rot' }],
  });
});

it('flags a doubtful word and leaves it as printed', () => {
  expect(repaired({ label: 'Blaxx' })).toMatchObject({ label: 'Blaxx', flags: [{ type: 'doubtful-word' }] });
});

it('marks the repair of a misprint that is listed as another meaning', () => {
  const list = { format: 1, words: { Wal: 'Wahl' }, meanings: { Wal: 'No animal is meant.' } };
  const draft = { kind: 'instruction', label: 'Wal', markdown: '' };
  repairSpelling([draft], spellingSchema.parse(list));
  expect(draft.repairs).toMatchObject([{ repaired: 'Wahl', changes: 'meaning', reason: 'No animal is meant.' }]);
  expect(() => spellingSchema.parse({ ...list, words: {} })).toThrow(/Not among/);
});

it.each([
  ['Art. 35304', 'Art. 35 304'],
  ['Art. 353041', 'Art. 353041'],
  ['färbt rot Karte um', 'färbt rot Karte um'],
])('reads the phrases of "%s" as "%s"', (label, expected) => {
  const phrases = { 'Art. 35304': 'Art. 35 304', 'rot Karte': 'rote Karte', 'färbt rot Karte': 'färbt rot Karte' };
  const draft = { kind: 'instruction', label, markdown: '' };
  repairSpelling([draft], spellingSchema.parse({ format: 1, phrases }));
  expect(draft.label).toBe(expected);
  expect(draft.repairs?.length).toBe(label === expected ? undefined : 1);
});
