import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readUserFile } from '../../src/platform/user-file.js';
import { scratch } from '../support/small-catalogue.js';

it('reads a file that is as large as the limit, and refuses one byte more', () => {
  const file = join(scratch(), 'ten.txt');
  writeFileSync(file, '0123456789');
  expect(readUserFile(file, 10)).toHaveLength(10);
  expect(() => readUserFile(file, 9)).toThrow(/ten\.txt is larger than/);
});
