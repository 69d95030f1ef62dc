import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { pdfOf, text } from '../../bench/limits/write-pdf.js';
import { importText } from '../support/importing.js';
import { qrt } from '../support/qrt.js';
import { scratch } from '../support/small-catalogue.js';

const pathOf = (name) => fileURLToPath(new URL(`../../../shared/outside/pdf/${name}.pdf`, import.meta.url));
const ofKind = (records, wanted) => records.filter(({ kind }) => kind === wanted);

it('reads the English errata as the German: 139 points, their actions and targets, and the rows', async () => {
  const labels = scratch();
  const { entries } = await importText(readFileSync(pathOf('branch-errata.en')), { labels, act: 'branch-errata' });
  const exported = qrt('export', '--format', 'jsonl', '--act', 'branch-errata', '--lang', 'de').stdout;
  const german = exported.trim().split('\n').map(JSON.parse);
  const { points } = JSON.parse(
    qrt('align', 'branch-errata', '--from', 'en', '--to', 'de', '--all', '--json', '--labels', labels).stdout,
  );
  expect(ofKind(entries, 'amendment')).toHaveLength(139);
  expect(points.filter(({ agreed }) => agreed).length / 139).toBeGreaterThanOrEqual(0.95);
  expect(ofKind(entries, 'instruction').length / ofKind(german, 'instruction').length).toBeCloseTo(1, 1);
});

it('flags nearly every label that pdftotext gets wrong', async () => {
  const rowsOf = async (content) =>
    ofKind((await importText(content, { lang: 'en', scope: 'solo' })).entries, 'instruction');
  const keyOf = ({ codes, label }) => `${codes} ${label.replace(/[^\p{L}\d]/gu, '')}`;
  const tally = { rows: 0, flagged: 0, wrong: 0, unflagged: 0 };
  for (const template of ['0101', '0201', '0602', '0801', '1201', '1901', '2601', '3101']) {
    const file = pathOf(`pra-ir${template}`);
    const right = new Set((await rowsOf(readFileSync(file))).map(keyOf));
    for (const row of await rowsOf(execFileSync('pdftotext', ['-layout', file, '-']))) {
      const [isWrong, isFlagged] = [!right.has(keyOf(row)), row.flags?.some(({ type }) => type === 'columns-unclear')];
      tally.rows += 1;
      if (isFlagged) tally.flagged += 1;
      if (isWrong) tally.wrong += 1;
      if (isWrong && !isFlagged) tally.unflagged += 1;
    }
  }
  console.info(tally);
  expect(tally.unflagged / tally.rows).toBeLessThan(0.02);
  expect(tally.flagged / tally.rows).toBeLessThan(0.6);
}, 300_000);

it('reads a PDF, and prints nothing, where the native canvas package of pdf.js is missing', () => {
  const root = scratch();
  for (const path of [
    'package.json',
    'dist/src',
    'node_modules/pdfjs-dist/package.json',
    'node_modules/pdfjs-dist/legacy/build',
  ]) {
    cpSync(path, join(root, path), { recursive: true, dereference: true });
  }
  writeFileSync(join(root, 'plants.pdf'), pdfOf([[text(50, 100, 'Green plants that like the shade.')]]));
  const script = `import { readFileSync } from 'node:fs';
    import { loadPages } from './dist/src/read/pdf/load.js';
    process.stdout.write((await loadPages(readFileSync('plants.pdf'), 'plants.pdf'))[0].spans[0].text);`;
  const run = spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: root, encoding: 'utf8' });
  expect([run.stdout, run.stderr]).toEqual(['Green plants that like the shade.', '']);
});
