import { isZip } from '../../formats/xlsx/archive.js';
import { QrtError } from '../../model/error.js';
import { LIMITS } from '../../model/limits.js';
import { cutOff, failure } from '../../platform/download/failure.js';
import { download } from '../../platform/download/index.js';
import type { Reply } from '../../platform/download/request.js';
import { refuseOtherReplies } from './replies.js';
import type { Publication } from './types.js';

const ORIGIN = 'https://dev.eiopa.europa.eu';
const VERSION = /^(?:eiopa[- ]?)?(\d+\.\d+\.\d+)([-_ ]?hotfix)?$/i;
const LICENCE =
  'EIOPA publishes this workbook under its XBRL Taxonomy Licence Agreement, which you accept by downloading it. ' +
  'The terms are on EIOPA\'s page "Supervisory reporting - DPM and XBRL". EIOPA has not endorsed qrt-atlas.';
/** The record with which every zip ends. */
const ZIP_END = Buffer.from('PK\x05\x06');

function inspect(reply: Reply): void {
  const { url, status, body } = reply;
  refuseOtherReplies(reply, [200, 404]);
  if (status === 404) throw new QrtError('not-published', `${url.host} has no workbook of that version.`);
  if (!isZip(body)) throw failure(`${url.host} sent something other than a workbook.`);
  if (!body.includes(ZIP_END)) throw cutOff(url.host);
}

/** EIOPA's annotated templates, where `typed` is a version such as `2.8.2` or `2.8.2-hotfix`. */
export function workbookPublication(typed: string): Publication | undefined {
  const [, version, hotfix] = VERSION.exec(typed) ?? [];
  if (!version) return undefined;
  const [folder, name] = hotfix ? [`${version}_hotfix`, `${version}_Hotfix`] : [version, version];
  const path = `/Taxonomy/Full/${folder}/S2/EIOPA_Solvency_II_DPM_Annotated_Templates_${name}.xlsx`;
  return {
    key: `eiopa-${folder.replace('_', '-')}`,
    lang: 'en',
    extension: 'xlsx',
    origin: ORIGIN,
    licence: LICENCE,
    byHand: `download ${ORIGIN}${path} with a browser`,
    download: async (connection) =>
      (await download(new URL(connection.baseUrl + path), { ...connection, mostBytes: LIMITS.bytes, inspect })).body,
  };
}
