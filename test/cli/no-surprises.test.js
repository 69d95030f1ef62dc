import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readUserFile } from '../../src/platform/user-file.js';
import { MAIN } from '../support/qrt.js';
import { runQrt } from '../support/run-qrt.js';
import { scratch } from '../support/small-catalogue.js';

const RELEASED = 'test/fixtures/release-0.2/labels';

test('a format is not written under the name of another', async () => {
  const out = join(scratch(), 'x.xlsx');
  const { status, stderr } = await runQrt('export', '--format', 'cells', '--out', out);
  expect([status, stderr, existsSync(out)]).toEqual([2, expect.stringContaining('.jsonl'), false]);
});

test.each([
  ['--include-differs', ['export', '--format', 'cells']],
  ['--retries=1', ['fetch', '--offline']],
  ['--corrected', ['fetch', '--offline']],
  ['--flags', ['coverage', '--json']],
  ['--scope=solo', ['import', join(RELEASED, '_downloads/eiopa-9.0.0.en.xlsx'), '--dry-run']],
])('%s is refused where it has no effect', async (option, args) => {
  expect(await runQrt(...args, option)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(option.split('=')[0]),
  });
});

test.each([[['lookup', 'S.02.01 R0030']], [['lookup', 'S.02.01 R0030', '--json']], [['export', '--format', 'csv']]])(
  'no control character of a text reaches the output of %j',
  async (args) => {
    const labels = scratch();
    cpSync(RELEASED, labels, { recursive: true });
    const file = join(labels, '2023-894/de/S.02.01.yaml');
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('label: Erfundene Werte', 'label: "Laut\\e[1m\\x9b2J"'));
    const { stdout } = await runQrt(...args, '--act', '2023-894', '--labels', labels);
    expect(stdout).toContain('Laut');
    expect(stdout).not.toMatch(/(?![\r\n\t])\p{Cc}/u);
  },
);

test.skipIf(process.platform === 'win32')('the size limit holds for a stream without an end', () => {
  expect(() => readUserFile('/dev/zero', 1e6)).toThrow(/larger than 1 MB/);
  const pipeline = 'yes | "$0" "$1" explain --lang it';
  expect(String(spawnSync('sh', ['-c', pipeline, process.execPath, MAIN]).stderr)).toMatch(/The input is larger than/);
});
