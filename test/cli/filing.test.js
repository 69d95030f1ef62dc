import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fact, xmlOf } from '../filing/sample.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

function sample() {
  const file = join(scratch(), 'report.xbrl');
  writeFileSync(
    file,
    xmlOf([fact('S.01.02.01.01', 'C0010/R0010', 'Muster AG'), fact('S.02.01.01.01', 'C0010/R0030', 'x')]),
  );
  return file;
}

it("sums a filing up in the reader's language, and writes the workbook", async () => {
  const file = sample();
  const { stdout } = await runQrt('filing', file, '--lang', 'de', '--out', `${file}.xlsx`);
  for (const words of ['Muster AG', '2026-12-31', 'S.01.02, S.02.01', 'keine Validierung', 'S.02.01.01.01 C0010/R0030'])
    expect(stdout).toContain(words);
  expect(readFileSync(`${file}.xlsx`, 'latin1')).toMatch(/^PK/);
});

it('prints the facts as JSON', async () => {
  const { facts, unplaced } = JSON.parse((await runQrt('filing', sample(), '--json')).stdout);
  expect([facts[1], unplaced]).toEqual([
    { table: 'S.02.01.01.01', row: 'R0030', column: 'C0010', value: 'x', unit: 'EUR', keys: {} },
    [],
  ]);
});

it('is where annotate and import send a filing', async () => {
  for (const [command, ...options] of [['annotate'], ['import', '--act', 'a', '--labels', scratch()]]) {
    expect((await runQrt(command, sample(), '--lang', 'de', ...options)).stderr).toContain('"qrt filing"');
  }
});
