import { expect, test } from 'vitest';
import { duplicateId } from '../../../src/curate/checks/duplicate-id.js';
import { messagesOf, row } from './subject.js';

test('names an id that two entries have, once', () => {
  const rows = ['x', 'y', 'x', 'x'].map((id) => row('S.99.01', 'solo', ['C0010'], 'Name', { id }));
  expect(messagesOf(duplicateId, rows)).toEqual(['More than one entry has the id x.']);
});
