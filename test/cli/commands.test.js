import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { lookup } from '../../src/index.js';
import { writeEditions } from '../../src/store/index.js';
import { qrt, startQrt } from '../support/qrt.js';
import { runQrt } from '../support/run-qrt.js';
import { edition, row, scratch } from '../support/small-catalogue.js';

describe('lookup', () => {
  it.each([
    ['it', 'Attività immateriali'],
    ['de', 'Immaterielle Vermögenswerte'],
    ['lv', 'Nemateriālie aktīvi'],
  ])('prints the records of the library in %s', (lang, label) => {
    const result = JSON.parse(qrt('lookup', 'S.02.01', 'C0010/R0030', '--lang', lang, '--json').stdout);
    expect(result).toEqual(lookup('S.02.01 C0010/R0030', { lang }));
    expect(result.matches[0].label).toBe(label);
  });

  it('says where a text is from, and that its act is repealed', async () => {
    const { status, stdout } = await runQrt('lookup', 's0201 r30', '-l', 'lv', '--scope', 'solo');
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /2015-2450 \(repealed\) · solo\n {2}Nemateriālie aktīvi\n.*Annex II, S\.02\.01; source line/s,
    );
  });

  it.each([
    [['lookup', 'S.02.01 R0035'], 1, /The nearest are S\.02\.01 R0030/],
    [['lookup', 'S.02.01 R0030', '--lang', 'fr'], 1, /not at hand in French/],
    [['lookup', 'R0030'], 2, /names no template/],
    [['lookup', 'S.02.01', '--scope', 'both'], 2, /solo, group, branch/],
    [['lookup'], 2, /missing required argument/],
    [['lokup'], 2, /Did you mean lookup/],
    [['search', 'qqqqxxxx', '--lang', 'de'], 1, /Nothing matches/],
    [['search', 'a', '--limit', '0'], 2, /whole number/],
    [['serve', '--port', 'http'], 2, /whole number/],
  ])('%j exits with %i', async (args, code, message) => {
    expect(await runQrt(...args)).toMatchObject({ status: code, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('lists repairs with --printed, and tells those of layout from those of words', async () => {
    const labels = scratch();
    const repairs = [
      { rule: 'spelling', printed: 'Brevetz', repaired: 'Brevets' },
      { rule: 'correction', printed: 'Fin. Suite', repaired: 'Fin. Suite', reason: 'A paragraph begins.' },
    ];
    writeEditions(labels, [edition('mine', 'fr', [{ ...row('S.02.01', 'solo', ['R0030'], 'Brevets'), repairs }])]);
    const { stdout } = await runQrt('lookup', 's0201 r30', '-l', 'fr', '--labels', labels, '--printed');
    expect(stdout).toContain('Repaired (spelling): Brevetz → Brevets');
    expect(stdout).toContain('Repaired (correction): the layout of "Fin. Suite". A paragraph begins.');
  });

  it('hands its exit code to the shell', () => {
    expect([qrt('lookup', 'S.02.01 R0035').status, qrt('lookup', 'R0030').status]).toEqual([1, 2]);
  });

  it('reads --labels, and keeps control characters from the terminal', async () => {
    const labels = scratch();
    writeEditions(labels, [edition('mine', 'fr', [row('S.02.01', 'solo', ['R0030'], 'Brevets\x1b[2J')])]);
    expect((await runQrt('lookup', 's0201 r30', '-l', 'fr', '--labels', labels)).stdout).toContain('Brevets[2J');
  });
});

it('search says when no result is good', async () => {
  const { stdout } = await runQrt('search', 'immaterielle', 'Mautpflicht', '--lang', 'de');
  expect(stdout).toMatch(/^No result is a good match/);
});

it('search finds a cell by its words', async () => {
  expect((await runQrt('search', 'immaterielle', 'vermoegenswerte', '--template', 'S.02.01')).stdout).toMatch(
    /^S\.02\.01 C0010\/R0030/,
  );
});

it('help lists the commands, and each has examples', async () => {
  expect(await runQrt('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/lookup.*search.*serve/s) });
  for (const command of ['lookup', 'search', 'serve'])
    expect((await runQrt(command, '--help')).stdout).toContain(`Examples:\n  qrt ${command}`);
});

it('a closed pipe ends the output quietly', async () => {
  const child = startQrt('export', '--format', 'jsonl');
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(JSON.parse(String(first).split('\n')[0])).toHaveProperty('id');
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});
