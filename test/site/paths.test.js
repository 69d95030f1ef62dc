import { expect, it } from 'vitest';
import { recordPath } from '../../site/paths.js';

const record = { id: 'id', act: 'new', lang: 'it', scope: null, template: 'S.23.01', codes: [] };
const further = { 'acts/new/it/S.23.01-group.html': ['S.23.01.22'] };

it.each([
  [{ kind: 'template' }, 'S.23.01.html'],
  [{ kind: 'template', template: 'S.23.01.01' }, 'S.23.01.html#S.23.01.01'],
  [{ kind: 'axis', template: 'S.23.01.22', codes: ['R0010'] }, 'S.23.01-group.html?variant=S.23.01.22#R0010'],
  [{ kind: 'instruction', scope: 'group', codes: ['C0010/R0010'] }, 'S.23.01-group.html#C0010-R0010'],
  [{ kind: 'remarks', scope: 'solo' }, 'S.23.01.html#id'],
  [{ kind: 'article', template: null }, 'articles.html#id'],
])('%j stands at %s', (fields, address) => {
  expect(recordPath({ ...record, ...fields }, further)).toBe(`acts/new/it/${address}`);
});
