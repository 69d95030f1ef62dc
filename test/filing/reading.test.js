import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { openFiling } from '../../src/open/filing.js';
import { cellsIn, fact, open, xmlOf } from './sample.js';

const XML = xmlOf([
  fact('S.01.02.01.01', 'C0010/R0010', 'Süd & <Nord>'),
  fact('S.01.02.01.01', 'C0010/R0110', 's2c_CU:EUR'),
  fact('S.02.01.01.01', 'C0010/R0030', '12.5'),
]);
const CELLS = [
  'S.01.02.01.01 C0010/R0010 Süd & <Nord>',
  'S.01.02.01.01 C0010/R0110 s2c_CU:EUR',
  'S.02.01.01.01 C0010/R0030 12.5',
];
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const CONTEXT = /<xbrli:context .*\n/g;

it.each([
  ['as it is', XML],
  ['with other prefixes, in values too', XML.replace(/\b(s2c_\w+|s2md_met|find|xbrldi)(?=[:=])/g, 'my-$1')],
  ['with a default namespace', XML.replaceAll('xbrli:', '').replace('xmlns:xbrli', 'xmlns')],
  ['with its contexts last', XML.replace(CONTEXT, '').replace('</xbrli:xbrl>', `${XML.match(CONTEXT).join('')}$&`)],
  [
    'with spaces, a comment and CDATA in values',
    XML.replace('12.5', '\n 12<!-- -->.<![CDATA[5]]> ').replace('>s2c_CU:EUR', '> s2c_CU:EUR '),
  ],
  [
    'with a default member spelt out',
    XML.replaceAll(
      '<xbrli:scenario>',
      '$&<xbrldi:explicitMember dimension="s2c_dim:ZZ">s2c_AO:x0</xbrldi:explicitMember>',
    ),
  ],
  ['with a byte-order mark, a blank line and CRLF', `\uFEFF\n${XML}`.replaceAll('\n', '\r\n')],
  ['in UTF-16', Buffer.from(`\uFEFF${XML}`, 'utf16le')],
  ['in the code page that it states', Buffer.from(XML.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['from a zip', zipOf({ 'note.xml': '<a/>', '__MACOSX/._r.xbrl': 'x', 'out/r.xbrl': XML })],
])('reads an instance %s', async (_, content) => {
  expect(cellsIn(await open(content))).toEqual(CELLS);
});

it.each([
  ['a cut-off file', XML.slice(0, -40), /cut off at line/],
  ['a cut-off zip', zipOf({ 'r.xbrl': XML }).slice(0, -60), /zip is cut off/],
  ['an empty file', '', /is empty/],
  ['broken XML', XML.replace('&amp;', '&amp;</b>'), /not well-formed/],
  ['another encoding than it states', Buffer.from(XML, 'latin1'), /cannot be read as utf-8/],
  ['another framework', XML.replace(/http:[^"]*ars.xsd/, 'http://example.org/corep.xsd'), /another framework.*corep/],
  ['an unknown entry point', XML.replace('ars.xsd', 'zzz.xsd'), /entry point, "zzz"/],
  ['inline XBRL', '<html xmlns="http://www.w3.org/1999/xhtml"><body/></html>', /inline XBRL/],
  ['the head of xBRL-CSV', '{"documentInfo": {"documentType": "https://xbrl.org/2021/xbrl-csv"}}', /xBRL-CSV/],
  ['a package of xBRL-CSV', zipOf({ 'r/reports/report.json': '{}' }), /xBRL-CSV/],
  ['a workbook', zipOf({ '[Content_Types].xml': '<a/>' }), /a workbook/],
  ['two reports in a zip', zipOf({ 'a.xbrl': XML, 'b.xbrl': XML }), /several reports/],
  [
    'an entity of its own',
    XML.replace('<xbrli:xbrl', '<!DOCTYPE x [<!ENTITY e "1">]>$&').replace('12.5', '&e;'),
    /undefined entity/,
  ],
  ['endless nesting', XML.replace('12.5', '<a>'.repeat(300)), /levels of nesting/],
])('says what is wrong with %s', async (_, content, message) => {
  await expect(open(content)).rejects.toMatchObject({ name: 'QrtError', message: expect.stringMatching(message) });
});

it('refuses a file past the limit unread, and a zip by the size that it states', async () => {
  const large = Object.defineProperty(new Blob([XML]), 'size', { value: LIMITS.filingBytes + 1 });
  await expect(openFiling(large)).rejects.toMatchObject({ code: 'too-large' });
  // Deflate could not reach that size from fewer bytes.
  const zip = Buffer.from(zipSync({ 'r.xbrl': randomBytes(1_000_000) }));
  zip.writeUInt32LE(LIMITS.filingBytes + 1, zip.lastIndexOf('PK\x01\x02') + 24);
  await expect(open(zip)).rejects.toMatchObject({ code: 'too-large' });
});
