// Workbooks written out as XML, so that a test decides every character of them.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relations = (list) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list
    .map(([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** A sheet of texts and numbers; null leaves a cell out. */
export function sheetXml(rows) {
  const cell = (value, address) =>
    typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (values, number) =>
    values.map((value, at) => (value === null ? '' : cell(value, String.fromCharCode(65 + at) + number))).join('');
  const data = rows.map((values, index) => `<row r="${index + 1}">${row(values, index + 1)}</row>`).join('');
  return `<worksheet xmlns="${MAIN}"><sheetData>${data}</sheetData></worksheet>`;
}

/** `sheets` has each sheet's rows or XML by its name. `strings` are the contents of `<si>` elements. */
export function workbookOf(sheets, { strings = [], formats = '<xf/>', more = {} } = {}) {
  const names = Object.keys(sheets);
  const pathOf = (index) => `worksheets/sheet${index + 1}.xml`;
  const override = (path, type) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`;
  const tabs = names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`);
  const parts = {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override('workbook.xml', 'sheet.main')}${names.map((_, index) => override(pathOf(index), 'worksheet')).join('')}${override('sharedStrings.xml', 'sharedStrings')}${override('styles.xml', 'styles')}</Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}"><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, index) => ['worksheet', pathOf(index)]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst xmlns="${MAIN}">${strings.map((item) => `<si>${item}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs>${formats}</cellXfs></styleSheet>`,
    ...more,
  };
  for (const [index, sheet] of Object.values(sheets).entries()) {
    parts[`xl/${pathOf(index)}`] = typeof sheet === 'string' ? sheet : sheetXml(sheet);
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));
}

/** The text of each part of a workbook, by path. */
export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
