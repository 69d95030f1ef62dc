import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openWorkbook } from '../../src/formats/xlsx/workbook.js';
import { wordingId } from '../../src/model/wording-id.js';
import { readConcepts, readMeaningChanges, readWorkingNames } from '../../src/store/authored.js';

const OUTSIDE = '../shared/outside';
const LONGEST_RUN = 6;

const texts = new Set(
  readdirSync(OUTSIDE)
    .filter((file) => file.startsWith('eiopa-annotated-templates'))
    .map((file) => openWorkbook(readFileSync(`${OUTSIDE}/${file}`)))
    .flatMap((workbook) => workbook.sheets.flatMap((sheet) => workbook.readSheet(sheet).cells.map(({ text }) => text))),
);
const names = readWorkingNames('labels');

function runsOf(text) {
  const words = text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return words.slice(LONGEST_RUN).map((_, at) => words.slice(at, at + LONGEST_RUN + 1).join(' '));
}

it('no working name or concept shares a run of seven words with a workbook', () => {
  const theirs = new Set([...texts].flatMap(runsOf));
  const ours = [
    ...names.flatMap((name) => Object.values(name.names)),
    ...readMeaningChanges('labels').map(({ reason }) => reason),
    ...readConcepts('labels').flatMap(({ name, terms, synonyms }) => [
      name,
      ...Object.keys(terms?.en ?? {}),
      ...(synonyms?.en ?? []),
    ]),
  ];
  expect(theirs.size).toBeGreaterThan(1000);
  expect(ours.filter((text) => runsOf(text).some((run) => theirs.has(run)))).toEqual([]);
});

it('a working name has every number of its wording', () => {
  const worded = new Map(
    [...texts].map((text) => text.replace(/^s2c_\S+ \((.*)\)$/s, '$1')).map((text) => [wordingId(text), text]),
  );
  const compared = names.filter(({ wording }) => worded.has(wording));
  // A drop-down cuts a long value off, in the middle of a number too.
  const numbersIn = (text) => text.replace(/(?<=.{240})\d+$/, '').match(/\d+/g) ?? [];
  const keeps = ({ wording, names: { en } }) =>
    numbersIn(worded.get(wording)).every((number) => numbersIn(en).includes(number));
  expect(compared.length).toBeGreaterThan(0.9 * names.length);
  expect(compared.filter((name) => !keeps(name)).map(({ at }) => at)).toEqual([]);
});
