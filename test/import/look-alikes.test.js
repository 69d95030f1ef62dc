import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { refuseLookAlikes } from '../../src/import/look-alikes.js';
import { importText } from '../support/importing.js';
import { ROBOT_CHECK, wholeAct } from '../support/stand-in.js';

const FORMEX = '<?xml version="1.0"?>\n<ACT xsi:noNamespaceSchemaLocation="formex-05.xd"><P>S.02.01</P></ACT>';
const XBRL = '<?xml version="1.0"?>\n<xbrli:xbrl xmlns:xbrli="http://www.xbrl.org/2003/instance"/>';

test.each([
  [FORMEX, 'Formex'],
  [zipSync({ 'L_1.fmx.xml': strToU8(FORMEX) }), 'Formex'],
  [XBRL, 'XBRL'],
  [Buffer.from(`\uFEFF${XBRL}`, 'utf16le'), 'XBRL'],
  ['<html xmlns:ix="http://www.xbrl.org/2013/inlineXBRL"></html>', 'XBRL'],
  ['{ "documentInfo": { "documentType": "https://xbrl.org/2021/xbrl-csv" } }', 'XBRL'],
  [zipSync({ 'META-INF/taxonomyPackage.xml': strToU8('<a/>') }), 'XBRL'],
  [ROBOT_CHECK, 'a robot-check page'],
])('says what a file is (%#)', async (content, what) => {
  await expect(importText(content)).rejects.toThrow(`sample.txt: This is ${what}`);
});

test("an act is no robot check for having the check's script", () => {
  const saved = wholeAct('deu').replace('<head>', '<head><script src="awswaf/challenge.js"></script>');
  expect(() => refuseLookAlikes(Buffer.from(saved), 'act.html')).not.toThrow();
});
