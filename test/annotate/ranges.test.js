import { expect, it } from 'vitest';
import { MAIN, partsOf, sheetXml, workbookOf } from '../support/workbook.js';
import { labelled } from './catalogue.js';

const ROWS = [
  ['code', 'sum'],
  ['R0030', 1],
  ['R0040', 2],
];
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const withTail = (rows, tail) => sheetXml(rows).replace('</worksheet>', `${tail}</worksheet>`);
const tableXml = (ref) =>
  `<table xmlns="${MAIN}" id="1" name="T" displayName="T" ref="${ref}"><autoFilter ref="${ref}"/><tableColumns count="2"><tableColumn id="1" name="code"/><tableColumn id="2" name="sum"/></tableColumns></table>`;

function withTables(rows, ...refs) {
  const relations = refs.map(
    (_, at) => `<Relationship Id="t${at}" Type="${OFFICE}/table" Target="../tables/${at}.xml"/>`,
  );
  const more = Object.fromEntries(refs.map((ref, at) => [`xl/tables/${at}.xml`, tableXml(ref)]));
  more['xl/worksheets/_rels/sheet1.xml.rels'] = `<Relationships>${relations.join('')}</Relationships>`;
  return workbookOf({ 'S.02.01': rows }, { more });
}

it('extends a filter to the labels', async () => {
  const { content } = await labelled(workbookOf({ 'S.02.01': withTail(ROWS, '<autoFilter ref="A1:B3"/>') }));
  expect(partsOf(content)['xl/worksheets/sheet1.xml']).toContain('<autoFilter ref="A1:C3"/>');
});

it('extends a table over a gap, and renames its column with the heading', async () => {
  const { content } = await labelled(withTables([...ROWS, [], [null, null, 'note']], 'A1:B3'));
  const table = partsOf(content)['xl/tables/0.xml'];
  expect(table).toContain('ref="A1:D3"><autoFilter ref="A1:D3"/><tableColumns count="4">');
  expect(table).toContain('<tableColumn id="3" name="Column"/><tableColumn id="4" name="Label (it, new)"/>');
  const again = partsOf((await labelled(content, { act: 'old' })).content);
  expect(again['xl/tables/0.xml']).toBe(table.replace('new)', 'old solo)'));
});

it('says so where another table is in the way', async () => {
  const rows = ROWS.map((row, at) => [...row, null, ...(at ? ['x', 1] : row)]);
  const { remarks, content } = await labelled(withTables(rows, 'A1:B3', 'D1:E3'));
  expect(remarks.at(-1)).toMatchObject({ type: 'outside-table', values: { area: 'A1:B3' } });
  expect(partsOf(content)['xl/tables/1.xml']).toBe(tableXml('D1:E3'));
});

it('shows dates and percentages in the preview as Excel does', async () => {
  const sheet = sheetXml([['R0030', 46022, 0.125, '0030']])
    .replace('r="B1"', 'r="B1" s="1"')
    .replace('r="C1"', 'r="C1" s="2"');
  const book = workbookOf({ 'S.02.01': sheet }, { formats: '<xf/><xf numFmtId="14"/><xf numFmtId="10"/>' });
  const [row] = (await labelled(book)).previews[0].rows;
  expect(row.map(({ text }) => text)).toEqual(['R0030', '31/12/2025', '12.50%', '0030', 'Brevetti']);
});
