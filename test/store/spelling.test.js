import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSpelling } from '../../src/store/spelling.js';
import { scratch } from '../support/small-catalogue.js';

function folderWith(lists) {
  const dir = scratch();
  mkdirSync(join(dir, 'spelling'));
  for (const [name, list] of Object.entries(lists))
    writeFileSync(join(dir, 'spelling', name), JSON.stringify({ format: 1, ...list }));
  return dir;
}

it('joins the lists of one language, and no others', () => {
  const dir = folderWith({
    'de.yaml': { stems: { farb: ['frab'] }, words: { rott: 'rot' }, doubtful: ['blaxx'] },
    'de.cards.yaml': { stems: { farb: ['fabr'] }, words: { rott: 'rot' }, phrases: { 'rot Karte': 'rote Karte' } },
    'de-at.yaml': { words: { Jenner: 'Jänner' } },
  });
  expect(readSpelling(dir, 'de')).toEqual({
    format: 1,
    stems: { farb: ['fabr', 'frab'] },
    words: { rott: 'rot' },
    phrases: { 'rot Karte': 'rote Karte' },
    meanings: {},
    doubtful: ['blaxx'],
    accepted: [],
  });
  expect(readSpelling(dir, 'it')).toBeUndefined();
});

it('refuses two repairs of one misprint', () => {
  const dir = folderWith({ 'de.more.yaml': { words: { rott: 'Rotte' } }, 'de.yaml': { words: { rott: 'rot' } } });
  expect(() => readSpelling(dir, 'de')).toThrow(/de\.yaml: "rott" is "rot" here, and "Rotte" in another list/);
});
