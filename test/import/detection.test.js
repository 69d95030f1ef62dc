import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importText } from '../support/importing.js';
import { scratch } from '../support/small-catalogue.js';

const ROW = 'C0010/R0010\tFerns\tThe number of ferns that shall be counted by the staff, with this form.';
const SECTION = `S.99.01 — Plants\n${ROW}`;
const SPANISH =
  'ANEXO II\nS.99.01 — Plantas\nC0010 a C0030/R0010\tHelechos\tEl número de helechos de la oficina que se riegan por el personal en el año.';
const rows = ({ entries }) => entries.filter(({ kind }) => kind === 'instruction');

describe('the act', () => {
  test('is read from the title, and a new one gets its CELEX number', async () => {
    const { act, lang } = await importText(
      `COMMISSION IMPLEMENTING REGULATION (EU) 2099/12\nrepealing Regulation (EU) 2015/2452\nANNEX II\n${SECTION}`,
    );
    expect([act, lang]).toMatchObject([{ id: '2099-12', celex: '32099R0012', type: 'base' }, 'en']);
    expect(act.amends).toBeUndefined();
  });

  test('keeps its shipped description, and the shipped grids fill its ranges', async () => {
    const result = await importText(
      `COMMISSION IMPLEMENTING REGULATION (EU) 2023/895\nANNEX III\nS.02.01 — Sample\n${ROW.replace('R0010', 'R0030 to R0050')}`,
    );
    expect(result.act.standing).toBe('in-force');
    expect(rows(result)).toMatchObject([{ scope: 'group', codes: ['C0010/R0030', 'C0010/R0040', 'C0010/R0050'] }]);
  });

  test('is not one that the prose cites', async () => {
    const { act, warnings } = await importText(`Delegated Regulation (EU) 2015/35 applies.\n${SECTION}`);
    expect([act.id, warnings]).toEqual(['sample', [expect.stringContaining('does not state its act')]]);
  });

  test('is known to amend another', async () => {
    const { act, entries } = await importText(
      [
        'COMMISSION IMPLEMENTING REGULATION (EU) 2099/13',
        'amending Implementing Regulation (EU) 2099/12 with regard to the plants that shall be counted',
        'ANNEX I',
        'Annex II to Implementing Regulation (EU) 2099/12 is amended as follows:',
        '(1) In S.99.01.C0010 the instructions are replaced by the following:',
        '‘Count the ferns.’',
      ].join('\n\n'),
    );
    expect(act).toMatchObject({ type: 'amending', amends: '2099-12' });
    expect(entries.find(({ kind }) => kind === 'amendment')).toMatchObject({
      action: 'replace',
      targets: [{ template: 'S.99.01', codes: ['C0010'] }],
    });
  });

  test('is one of its own where the text is consolidated', async () => {
    const cells = ROW.split('\t').map((cell) => `<td>${cell}</td>`);
    const { act } = await importText(
      `<html><p class="reference">02015R2450 — EN — 07.06.2020 — 004.001</p><p>COMMISSION IMPLEMENTING REGULATION (EU) 2015/2450</p><p>ANNEX II</p><p>S.99.01 — Plants</p><table border="1"><tr>${cells.join('')}</tr></table>`,
    );
    expect(act).toMatchObject({ id: '2015-2450-20200607', celex: '02015R2450-20200607', standing: 'repealed' });
  });

  test('is so in plain text too, whose change marks are left out', async () => {
    const result = await importText(
      `02015R2450 — EN — 07.06.2020 — 004.001\n►B REGULATION (EU) 2015/2450\n${SECTION}\n▼M1\nC0020\t►C1 Cacti ◄\tCount ►M2 all ◄ of them.`,
    );
    expect([result.act.id, result.balance.furniture['change-mark']]).toEqual(['2015-2450-20200607', 1]);
    expect(rows(result)).toMatchObject([
      { markdown: ROW.split('\t')[2] },
      { label: 'Cacti', markdown: 'Count all of them.' },
    ]);
  });

  test.each([['2099/7'], ['32099R0007']])('may be given as %s', async (act) => {
    expect((await importText(SECTION, { act })).act.id).toBe('2099-7');
  });

  test.each([['../up'], ['corrections'], ['acts.yaml'], [''], ['con'], ['LPT1.x']])('may not be %j', async (act) => {
    await expect(importText(SECTION, { act })).rejects.toMatchObject({ code: 'bad-act' });
  });
});

describe('the language', () => {
  test('is French by its words, with its ranges and closed lists', async () => {
    const result = await importText(
      'ANNEXE III\nInstructions pour les groupes\nS.99.01 — Plantes\nObservations générales:\nLe modèle est rempli pour les plantes du bureau.\n\tÉLÉMENT À DÉCLARER\tINSTRUCTIONS\nC0010 à C0020\tArrosage\tChoisir impérativement l’une des options suivantes:<p>1 — Oui<p>2 — Non',
    );
    expect([result.lang, result.balance.unaccounted]).toEqual(['fr', 0]);
    expect(rows(result)).toMatchObject([
      { scope: 'group', range: 'C0010-C0020', options: [{ code: '1' }, { code: '2' }] },
    ]);
  });

  test('may not contradict the text, unless forced', async () => {
    await expect(importText(SECTION, { lang: 'it' })).rejects.toThrow(
      /sample\.txt:2: The text is in English .* but --lang says Italian/,
    );
    expect((await importText(SECTION, { lang: 'it', force: true })).lang).toBe('it');
  });

  test('is asked for where nothing shows it', async () => {
    await expect(importText(SPANISH)).rejects.toMatchObject({ code: 'unknown-language' });
  });

  test("without a file is read from the journal's header, and the warning says what is left out", async () => {
    const result = await importText(`5.5.2099   ES   Diario Oficial   L 12/3\n${SPANISH}`, { act: 'x' });
    expect(rows(result)).toMatchObject([{ lang: 'es', label: 'Helechos', range: 'C0010-C0030/R0010' }]);
    expect(result.warnings).toEqual([expect.stringMatching(/no language file for Spanish.*Left out: articles/)]);
  });

  test("may have a file in the user's folder, whose faults are named", async () => {
    const labels = scratch();
    const file = join(labels, 'languages', 'es.yaml');
    mkdirSync(join(labels, 'languages'));
    writeFileSync(file, 'commonWords: [el, que, se, por, en]\n');
    expect(await importText(SPANISH, { labels, act: 'x' })).toMatchObject({ lang: 'es', warnings: [] });
    writeFileSync(file, 'annex: ["^Anexo ([IVX]+$"]\n');
    await expect(importText(SPANISH, { labels })).rejects.toThrow(/es\.yaml: Invalid regular expression/);
  });
});

describe('a bare table', () => {
  test('asks for its template', async () => {
    await expect(importText(`\n${ROW}`)).rejects.toThrow(/sample\.txt:2: No templates found.*--template/);
  });

  test('of instructions takes a template and a scope', async () => {
    const result = await importText(ROW, { template: 's9901', scope: 'group' });
    expect(rows(result)).toMatchObject([{ template: 'S.99.01', scope: 'group', source: { lines: [1, 1] } }]);
    expect(result.balance).toMatchObject({ lines: 1, inEntries: 1, unaccounted: 0 });
  });

  test('of a grid takes a variant, and gets no title', async () => {
    const { entries, balance } = await importText('Plants\n\t\tNumber\n\t\tC0010\nFerns\tR0010\t', {
      template: 'S.99.01.01',
      lang: 'en',
    });
    expect(entries.map(({ label }) => label)).toEqual(['', 'Number', 'Ferns']);
    expect(balance).toMatchObject({ lines: 4, inEntries: 4 });
  });
});

test.each([
  ['', 'empty-file', /The file is empty/],
  ['\uFEFF \r\n', 'empty-file', /The file is empty/],
  ['%PDF-1.7\n', 'damaged-pdf', /damaged or cut off/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 1, 2]), 'binary-file', /binary data/],
  [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), 'bad-workbook', /workbook/],
  ['Dear all,\nthe party is on Friday.', 'no-templates', /No templates found in lines 1-2/],
  ['Sehr geehrte Damen', 'no-templates', /No templates found/],
  [`x\n${'y'.repeat(100_001)}`, 'too-large', /:2: More than 100,000 characters/],
])('input that is no act gets a message that names the file and the cause (%#)', async (content, code, cause) => {
  const error = await importText(content).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'QrtError', code, message: expect.stringMatching(cause) });
  expect(error.message).toContain('sample.txt');
});
