import { describe, expect, it } from 'vitest';
import { explain, label, lookup } from '../../src/index.js';
import { shippedCatalogue } from '../../src/open/open.js';
import { createApi } from '../../src/server/api.js';

const first = (text, lang = 'it', options = {}) => explain(text, { lang, ...options }).references[0];
const remarksOn = (...asked) => first(...asked).remarks.map(({ type }) => type);

it('gives the text back with each label after its reference', () => {
  const { text, references } = explain('IF {S.02.01.02.01,r0030,c0010} > {r0040} THEN', { lang: 'it' });
  expect(text).toBe(
    'IF {S.02.01.02.01,r0030,c0010} ⟦Attività immateriali⟧ > {r0040} ⟦Attività fiscali differite⟧ THEN',
  );
  expect(references).toMatchObject([
    { reference: 'S.02.01.02.01 C0010/R0030', start: 3, end: 30, remarks: [] },
    { reference: 'S.02.01.02.01 R0040', remarks: [{ type: 'inherited', values: { template: 'S.02.01.02.01' } }] },
  ]);
});

it.each(['S.02.01 C0010/R0030', 'S.25.05.21 C0100/R0310', 'S.25.05.21.01 C0010/R0310', 'S.02.01.02 R0500'])(
  'names %s as label() does',
  (reference) => {
    expect(first(reference).parts[0].label).toBe(label(reference, 'it'));
  },
);

it('gives every meaning of a code whose table is open', () => {
  const { parts, remarks } = first('S.25.05.21 R0310');
  expect(parts.map(({ only }) => only)).toEqual(['S.25.05.21.01', 'S.25.05.21.02']);
  expect(remarks[0].type).toBe('ambiguous');
});

it('names the ends of a range and each code of a list', () => {
  expect(first('{S.02.01.02.01, (r0030-0040;0500)}').label).toBe(
    'Attività immateriali … Attività fiscali differite; Totale delle attività',
  );
});

it('marks every step down, and never leaves the language', () => {
  expect(first('S.02.01.02 C0010/R0030', 'de').parts[0].steps).toContain('older-act');
  expect(first('S.02.01.02 C0010/R0030', 'fi').label).toBeNull();
});

it('names no cell by a text in which its code meant something else, unless that act is asked for', () => {
  const old = shippedCatalogue()
    .records({ act: '2015-2450', kind: 'axis' })
    .find(({ label, inTaxonomy, flags }) => label && !flags && inTaxonomy?.['2.8.2'] === 'changed');
  const reference = `${old.template} ${old.codes[0]}`;
  expect(first(reference, 'lv').parts.map(({ id }) => id)).not.toContain(old.id);
  expect(remarksOn(reference, 'lv')).toContain('changed');
  expect(first(reference, 'lv', { act: '2015-2450' }).parts[0].steps).toContain('changed');
});

it.each([
  ['S.23.01.01.01 C0030/R0010', 'crossed-out', true],
  ['S.25.02.01.01 C0030', 'dropped', true],
  ['S.21.01.01', 'ending', true],
  ['S.02.01 R0035', 'not-on-form', false],
  ['S.25.05.21.02 C0010/R0310', 'other-table', false],
  ['PFE.02.01.30 R0040', 'unknown-template', false],
  ['R0030', 'no-template', false],
  ['{T9E,r010,c020}', 'foreign', false],
  ['R00300', 'malformed', false],
])('says of %s: %s', (text, type, hasLabel) => {
  expect(remarksOn(text, 'lv')).toEqual([type]);
  expect(first(text, 'lv').label !== null).toBe(hasLabel);
});

it('does not call a row crossed out for some of its cells', () => {
  expect(remarksOn('S.23.01.01.01 R0010')).toEqual([]);
});

it('carries a table over to a bare code only if it has that code', () => {
  const { references } = explain('S.23.01.01.01 R0010, then R0700', { lang: 'it' });
  expect(references[1].reference).toBe('S.23.01.01 R0700');
});

it('takes the template of the options for codes that have none', () => {
  expect(first('R0030 > 0', 'it', { template: 's0201' }).label).toBe('Attività immateriali');
  expect(first('C0100/R0310', 'it', { template: 'S.25.05.21.02' }).reference).toBe('S.25.05.21.02 C0100/R0310');
});

it('has a look-up say which words it passed over', () => {
  expect(lookup('S.02.01 goodwill').notes[0]).toMatch(/passing over "goodwill"/);
  expect(lookup('row R0030 of template S.02.01').notes.join()).not.toMatch(/passing/);
});

it('refuses what is no text, and a missing language', () => {
  expect(() => explain(3, { lang: 'it' })).toThrow(/must be a string/);
  expect(() => explain('S.02.01')).toThrow(/needs a language/);
});

describe('the route', () => {
  const api = createApi(shippedCatalogue());
  const post = (body) =>
    api.request('/api/v1/explain', {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    });

  it('answers GET and POST as the library does', async () => {
    const asked = { text: 'S.02.01 R0030 + R0040', lang: 'it' };
    const expected = explain(asked.text, asked);
    expect(await (await api.request(`/api/v1/explain?${new URLSearchParams(asked)}`)).json()).toEqual(expected);
    expect(await (await post(asked)).json()).toEqual(expected);
  });

  it('refuses too many codes, and a missing language', async () => {
    expect((await post({ text: 'R0030 + '.repeat(1001), lang: 'it' })).status).toBe(413);
    expect((await post({ text: 'R0030' })).status).toBe(400);
  });
});
