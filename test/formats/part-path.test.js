import { expect, it } from 'vitest';
import { resolvePart } from '../../src/formats/xlsx/part-path.js';

it.each([
  ['worksheets/sheet1.xml', 'xl/worksheets/sheet1.xml'],
  ['./styles.xml', 'xl/styles.xml'],
  ['/other/sheet1.xml', 'other/sheet1.xml'],
  ['../other/sheet1.xml', 'other/sheet1.xml'],
  ['../../../sheet1.xml', 'sheet1.xml'],
])('a workbook that refers to %s means %s', (target, part) => {
  expect(resolvePart('xl/workbook.xml', target)).toBe(part);
});
