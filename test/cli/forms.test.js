import { expect, it } from 'vitest';
import { runQrt } from '../support/run-qrt.js';

it('a look-up shows the form under the texts', async () => {
  const { stdout } = await runQrt('lookup', 'S.19.01.21 C0020/R0250', '--lang', 'it');
  expect(stdout).toMatch(/S\.19\.01\.21\.01 +C0020\/R0250 +crossed out +solo \(disclosure\)/);
});

it('a cell without a text is a miss that shows its form', async () => {
  const { status, stdout, stderr } = await runQrt('lookup', 'E.02.01 EC0010/ER0010');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/no text .*qrt fetch 2\.8\.2.*monetary.*taxonomy 2\.10\.0.*removed/s);
});

it('the export has the cells of both taxonomies, and takes no language', async () => {
  const { stdout } = await runQrt('export', '--format', 'cells', '--template', 'S.02.01.02');
  const cells = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(cells.filter(({ row }) => row === 'R0110')).toMatchObject([
    { taxonomy: '2.8.2', column: 'C0010', crossedOut: false, type: 'monetary', rowParent: 'R0100' },
    { taxonomy: '2.10.0' },
  ]);
  expect((await runQrt('export', '--format', 'cells', '--lang', 'de')).status).toBe(2);
});
