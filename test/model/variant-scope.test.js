import { expect, it } from 'vitest';
import { sideOf } from '../../src/model/meaning.js';
import { layoutScopeOf, soleScopeOf } from '../../src/model/template.js';

const SCOPES = ['solo', 'group', 'branch'];
const change = { template: 'S.02.01', sides: SCOPES.map((scope) => ({ scope })) };

it.each([
  ['solo', ['01', '02', '03', '21']],
  ['group', ['04', '05', '06', '22']],
  ['branch', ['07', '08', '09']],
])('%s has the variants %j, also where meanings are compared', (scope, numbers) => {
  for (const template of numbers.map((number) => `S.02.01.${number}`)) {
    expect(layoutScopeOf(template)).toBe(scope);
    expect(SCOPES[sideOf(change, { act: 'a', lang: 'de', scope: null, template })]).toBe(scope);
  }
});

it('a variant is for single undertakings alone only where every text prints a twin for groups', () => {
  const [alone, twinned] = [['S.02.01.02'], ['S.02.01.02', 'S.02.01.05']];
  expect(soleScopeOf('S.02.01.02', [twinned])).toBe('solo');
  expect(soleScopeOf('S.02.01.02', [twinned, alone])).toBeUndefined();
  expect(soleScopeOf('S.02.01.02', [])).toBeUndefined();
  expect(soleScopeOf('S.02.01.07', [])).toBe('branch');
});
