import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { translationUnits } from '../../src/catalogue/translate/units.js';
import { openCatalogue } from '../../src/index.js';
import { qrt } from '../support/qrt.js';
import { scratch } from '../support/small-catalogue.js';

const SCHEMAS = fileURLToPath(new URL('../../../shared/outside/schemas/', import.meta.url));
const VALIDATION = {
  tmx: ['--dtdvalid', 'tmx14.dtd'],
  tbx: ['--schema', 'tbx.xsd'],
  xliff: ['--schema', 'xliff-core-1.2-strict.xsd'],
};
const READ_BACK = `
import json, sys
from translate.storage import factory
print(json.dumps([[str(u.source), str(u.target), u.getnotes()] for u in factory.getobject(sys.argv[1]).units]))`;

const catalogue = await openCatalogue();

function exported(format, from, to, ...flags) {
  const file = join(scratch(), `units.${format}`);
  expect(qrt('export', '--format', format, '--from', from, '--to', to, '--out', file, ...flags).status).toBe(0);
  return file;
}

// Debian's Python, which is the one that has Debian's translate-toolkit.
const readBack = (file) =>
  JSON.parse(execFileSync('/usr/bin/python3', ['-c', READ_BACK, file], { maxBuffer: 2 ** 28 }));

const PAIRS = [
  ['de', 'et'],
  ['it', 'de'],
  ['lv', 'it'],
];

it.each(Object.keys(VALIDATION).flatMap((format) => PAIRS.map((pair) => [format, ...pair])))(
  '%s from %s to %s is valid, and translate-toolkit reads every unit back',
  (format, from, to) => {
    const file = exported(format, from, to, '--include-differs');
    execFileSync('xmllint', ['--nonet', '--noout', ...VALIDATION[format], file], {
      cwd: SCHEMAS,
      env: { ...process.env, XML_CATALOG_FILES: 'catalog.xml' },
      stdio: 'pipe',
    });
    const units = translationUnits(catalogue, { from, to, includeDiffers: true }).filter(
      ({ isTerm }) => isTerm || format !== 'tbx',
    );
    expect(units.length).toBeGreaterThan(50);
    const read = readBack(file);
    const written = units.map(({ source, target, grade }) => [source, target, expect.stringMatching(`^${grade}: `)]);
    if (format === 'tbx') {
      // Its concepts come first, and stand in for the labels that say the same.
      const wordingOf = ([source, target]) => `${source}\n${target}`.toLowerCase();
      const wordings = new Set(read.map(wordingOf));
      expect(written.filter((unit) => !wordings.has(wordingOf(unit)))).toEqual([]);
    } else expect(read).toEqual(written);
  },
);

it('German to Estonian holds the custodian code as parallel', () => {
  expect(readBack(exported('tmx', 'de', 'et'))).toContainEqual([
    'Code der Verwahrstelle',
    'Kontohalduri kood',
    expect.stringMatching(/^parallel/),
  ]);
});

it('German to Italian holds S.05.01 R1200 only on request', () => {
  const isChanged = ([source, target]) => source === 'Sonstige Aufwendungen' && target.startsWith('Saldo');
  expect(readBack(exported('tmx', 'de', 'it')).filter(isChanged)).toEqual([]);
  expect(readBack(exported('tmx', 'de', 'it', '--include-differs')).filter(isChanged)).toHaveLength(1);
});
