import { expect, test } from 'vitest';
import { malformedReference } from '../../../src/curate/checks/malformed-reference.js';
import { messagesOf, row } from './subject.js';

const saying = (markdown, more) => row('S.99.01', 'solo', ['C0010'], 'Name', { markdown, ...more });
const faultsOf = (...texts) =>
  messagesOf(
    malformedReference,
    texts.map((text) => saying(text)),
  );

test.each(['RC0220', 'R290', 'C00100', 'C 0010', 'ZO030', 'С0010', 'S. 04.01', 'S04.01', 'S.4.01', 'S.04.011'])(
  'reports the code %s',
  (code) => expect(faultsOf(`Siehe C0010/${code}.`)).toEqual([`Out of form: ${code}.`]),
);

test.each(['2015/35304', '2006/9/138/EG'])('reports the citation %s', (citation) => {
  expect(faultsOf(`Nach ${citation}. Artikel`)).toEqual([`Out of form: ${citation}.`]);
});

test.each(['2008/138/EG', '2009/138/EU', '2015/35/EG'])('reports %s only beside the usual citation', (citation) => {
  const usual = Array(3).fill('Richtlinie 2009/138/EG und Verordnung 2015/35');
  expect(faultsOf(...usual, citation)).toEqual([`Out of form: ${citation}.`]);
  expect(faultsOf(usual[0], citation)).toEqual([]);
});

test('allows what is in form, and other acts with the same number', () => {
  const usual = Array(3).fill('2009/65/EG');
  const text = 'SR.02.01.01, S.36, C0010/R0220, NC0080, CZK, 2015/35 304. pants, Nr. 575/2013, 2014/65/EU, 2009/65';
  expect(faultsOf(...usual, text)).toEqual([]);
});

test('reads labels too, and passes an entry whose code is flagged or was put right', () => {
  const flags = [{ type: 'doubtful-code', detail: 'A digit is lost.' }];
  const rows = [
    saying('', { label: 'Summe aus R290' }),
    saying('R310', { flags }),
    saying('R330', { printed: { codes: 'R330' } }),
  ];
  expect(messagesOf(malformedReference, rows)).toEqual(['Out of form: R290.']);
});
